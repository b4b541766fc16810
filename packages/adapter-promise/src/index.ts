export { type PromiseKind, promise, type ResponseKind, response } from './promise.js'
export { type ResultKind, result } from './result.js'
