export { type CallbackKind, type CallbacksKind, type CallHandle, callback, callbacks } from './callback.js'
