import type { Connection, HttpHeaders } from '@wirecall/core'
import type { Codec } from '../wire/codec.js'

/** The connection that carries one exchange, as the exchange needs it. */
export interface Carrier extends Connection {
  readonly codec: Codec
  /** Set when requests go to a proxy as they are, with no tunnel: the headers that are for the proxy. */
  readonly forwardProxy: HttpHeaders | undefined
  /** Gives the connection back to the pool. */
  release(): void
  /** Whether the connection was reused and has died. */
  checkStale(): boolean
  /** After a 421: whether the connection was borrowed from another host. If so, this host will dial its own. */
  undoCoalescing(): boolean
  /** Has the origin's later requests use HTTP/1.1. `false` if `protocols` forbids that. */
  fallBackToHttp1(): boolean
}
