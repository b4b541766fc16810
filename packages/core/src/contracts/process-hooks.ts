import type { Interceptor } from '../call/interceptor.js'
import type { Transport } from './transport.js'

/** What every client in the process looks at for each exchange. Other versions of this package share it, so only add. */
export interface ProcessHooks {
  /** Goes before a client's own transport. */
  transport: Transport | undefined
  /** They run once the exchange has its slot, before it has a connection. Replace the list; do not change it. */
  interceptors: readonly Interceptor[]
}

const KEY = Symbol.for('wirecall.process-hooks')

/** The one set of hooks that all copies of this package share. */
export function processHooks(): ProcessHooks {
  const host = globalThis as { [KEY]?: ProcessHooks }
  host[KEY] ??= { transport: undefined, interceptors: [] }
  return host[KEY]
}
