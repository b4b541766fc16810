export { Future } from './future.js'
export { type FutureKind, future } from './future-adapter.js'
export type { Emitter } from './mailbox.js'
export { type Cached, cached, runOnce } from './share.js'
