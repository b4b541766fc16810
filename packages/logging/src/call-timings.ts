import type { CacheStatus, HttpRequest, Protocol } from '@wirecall/core'

/** In the order in which they come. `connect` ends where `tls` starts; `wait` is for the response's first byte. */
export type TimedPhase = 'queue' | 'dns' | 'connect' | 'tls' | 'send' | 'wait' | 'receive'

/** Milliseconds since the call started. */
export interface Span {
  readonly start: number
  readonly end: number
}

/** One request on the wire, or one attempt to get there. */
export interface ExchangeTimings extends Span {
  readonly method: string
  /** With secrets hidden. */
  readonly url: string
  /** Missing if no response came. */
  readonly status: number | undefined
  /** Missing if no connection was made. */
  readonly protocol: Protocol | undefined
  readonly connectionId: number | undefined
  readonly isReused: boolean
  /** Of the bodies, as they were on the wire. */
  readonly bytesSent: number
  readonly bytesReceived: number
  /** Only those that took place. */
  readonly phases: Readonly<Partial<Record<TimedPhase, Span>>>
}

/** Where a call's time went. Each phase is in milliseconds, summed over the exchanges. */
export interface CallTimings extends Readonly<Record<TimedPhase, number>> {
  readonly request: HttpRequest
  /** Milliseconds since 1970, with a fraction, by a clock that never steps. */
  readonly startedAt: number
  /** When the body ended or was closed, or the call failed. */
  readonly endedAt: number
  /** More than the phases together, by the time spent in interceptors, in the cache and backing off. */
  readonly total: number
  /** A call is `completed` whatever its status. */
  readonly outcome: 'completed' | 'failed' | 'canceled'
  readonly error: unknown
  /** Of the last response, from the network or the cache. */
  readonly status: number | undefined
  /** The cache's last verdict; missing without a cache. */
  readonly cache: CacheStatus | undefined
  readonly exchanges: readonly ExchangeTimings[]
}
