import type { CacheStatus, HttpRequest, Protocol } from '@wirecall/core'

/** In the order in which they come. `connect` ends where `tls` starts; `wait` is for the response's first byte. */
export type TimedPhase = 'queue' | 'dns' | 'connect' | 'tls' | 'send' | 'wait' | 'receive'

/** A stretch of a call's time. */
export interface Span {
  /** When it began, in milliseconds since the call started. */
  readonly start: number
  /** When it ended, in milliseconds since the call started. */
  readonly end: number
}

/** One request on the wire, or one attempt to get there. */
export interface ExchangeTimings extends Span {
  /** The HTTP method, which a redirect may have changed. */
  readonly method: string
  /** The request's URL, with secrets hidden. */
  readonly url: string
  /** The response's status. It is missing if no response came. */
  readonly status: number | undefined
  /** The version of HTTP. It is missing if no connection was made. */
  readonly protocol: Protocol | undefined
  /** The `id` of the connection. It is missing if no connection was made. */
  readonly connectionId: number | undefined
  /** Whether an earlier request had used the connection. */
  readonly isReused: boolean
  /** The bytes of the request's body, as they were on the wire. */
  readonly bytesSent: number
  /** The bytes of the response's body, before decompression. */
  readonly bytesReceived: number
  /** When each phase began and ended. Only those that took place are here. */
  readonly phases: Readonly<Partial<Record<TimedPhase, Span>>>
}

/** Where a call's time went. Each phase is in milliseconds, summed over the exchanges. */
export interface CallTimings extends Readonly<Record<TimedPhase, number>> {
  /** The request that the call began with. */
  readonly request: HttpRequest
  /** When the call started, in milliseconds since 1970 with a fraction, by a clock that never steps. */
  readonly startedAt: number
  /** When the body ended or was closed, or the call failed. */
  readonly endedAt: number
  /**
   * The milliseconds from start to end. It exceeds the sum of the phases by the time spent in interceptors, in the
   * cache and backing off.
   */
  readonly total: number
  /** How the call ended. A call that got its response is `completed` whatever the status. */
  readonly outcome: 'completed' | 'failed' | 'canceled'
  /** What the call failed with. It is `undefined` if the call completed. */
  readonly error: unknown
  /** The status of the last response, from the network or the cache. */
  readonly status: number | undefined
  /** The cache's last verdict; missing without a cache. */
  readonly cache: CacheStatus | undefined
  /** Each request that went to the network or tried to, in order. Redirects and retries add to them. */
  readonly exchanges: readonly ExchangeTimings[]
}
