import type { Connection } from '@wirecall/core'
import type { ProxyServer } from '../proxy/proxy-server.js'
import type { Codec } from '../wire/codec.js'

/** The connection that carries one exchange, as the exchange needs it. */
export interface Carrier extends Connection {
  readonly codec: Codec
  /** Set when requests go to a proxy as they are, with no tunnel. */
  readonly forwardProxy: ProxyServer | undefined
  /** Gives the connection back to the pool. */
  release(): void
  /** Whether the connection was reused and has died. */
  checkStale(): boolean
  /** After a 421: whether the connection was borrowed from another host. If so, this host will dial its own. */
  undoCoalescing(): boolean
}
