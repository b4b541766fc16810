import type { Socket } from 'node:net'
import type { HttpHeaders, Protocol, Route } from '@wirecall/core'
import type { Peer } from '../tls/tls-connector.js'
import type { Codec } from '../wire/codec.js'

/** A socket that is ready for exchanges. */
export interface Link {
  readonly socket: Socket
  readonly codec: Codec
  readonly protocol: Protocol
  readonly route: Route
  readonly peer: Peer | undefined
  /** Set when requests go to a proxy as they are, with no tunnel: the headers that are for the proxy. */
  readonly forwardProxy: HttpHeaders | undefined
}
