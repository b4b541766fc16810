import type { Duplex } from 'node:stream'
import type { HeaderPairs } from './exchange.js'
import type { RecordedRequest } from './recorded-request.js'

/** Headers as an object, where an array repeats a header, or as a list of pairs in the order to send them. */
export type MockHeaders =
  Readonly<Record<string, string | readonly string[]>> | readonly (readonly [name: string, value: string])[]

const FAULTS = [
  'drop-before-response',
  'drop-during-body',
  'reset-during-body',
  'drop-after-response',
  'stall',
  'stall-during-body',
  'refuse-stream',
  'goaway',
] as const

/** The `-during-body` faults strike after half of a fixed body, or after the whole of an iterable one. */
export type MockFault = (typeof FAULTS)[number]

/** One scripted answer. Times are milliseconds. */
export interface MockResponse {
  /**
   * The status code.
   *
   * @default 200, or 101 with `upgrade`
   */
  readonly status?: number
  /** The reason phrase, on HTTP/1.1. */
  readonly message?: string
  /** The headers to send. The server adds `Content-Length` for a body of known size. */
  readonly headers?: MockHeaders
  /** An iterable is written piece by piece, as fast as the client reads. */
  readonly body?: string | Uint8Array | Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>
  /** A body of JSON, with its `Content-Type`. */
  readonly json?: unknown
  /** Sends the request's body back while it arrives. Implies `early`. */
  readonly echo?: boolean
  /**
   * Leaves out `Content-Length`.
   *
   * @default false
   */
  readonly chunked?: boolean
  /** Headers to send after the body. */
  readonly trailers?: MockHeaders
  /** 1xx responses. Those of a queued response are sent before the request's body is read. */
  readonly informational?: readonly {
    /** A status from 100 to 199, such as 103. */
    readonly status: number
    /** The headers of this interim response. */
    readonly headers?: MockHeaders
  }[]
  /** Answers without reading the request's body. Only for a queued response. */
  readonly early?: boolean
  /** Holds the answer until this settles. */
  readonly until?: PromiseLike<unknown>
  /**
   * The milliseconds to wait before the headers.
   *
   * @default 0
   */
  readonly delay?: number
  /**
   * The milliseconds to wait between the headers and the body.
   *
   * @default 0
   */
  readonly bodyDelay?: number
  /** Sends the body slowly, a piece at a time. */
  readonly throttle?: {
    /** The size of each piece. */
    readonly bytes: number
    /** The milliseconds between pieces. */
    readonly intervalMs: number
  }
  /** Written to the socket in place of a response (a string as latin1), which is then closed. HTTP/1.1 only. */
  readonly raw?: string | Uint8Array
  /** Takes over the socket after the headers, in answer to an `Upgrade` or `CONNECT` request. HTTP/1.1 only. */
  readonly upgrade?: (socket: Duplex) => void
  /** Breaks the answer in this way, as by dropping the connection or going silent. */
  readonly fault?: MockFault
}

/** Chooses the answer to a request. What it throws becomes a 500, and is kept in `server.errors`. */
export type MockHandler = (request: RecordedRequest) => MockResponse | PromiseLike<MockResponse>

export function toPairs(headers: MockHeaders = []): HeaderPairs {
  if (Array.isArray(headers)) return [...headers]
  return Object.entries(headers).flatMap(([name, values]) =>
    [values].flat().map((value) => [name, `${value}`] as const),
  )
}

/** Refuses a script that would otherwise hang a test, or quietly do something else. */
export function checkResponse(response: MockResponse): MockResponse {
  if (typeof response !== 'object' || response === null) {
    throw new TypeError("A response must be an object, such as { status: 200, body: 'ok' }")
  }
  const { fault, throttle, body, json, raw, echo } = response
  if (fault !== undefined && !FAULTS.includes(fault)) {
    throw new TypeError(`Unknown fault "${fault}": use one of ${FAULTS.join(', ')}`)
  }
  if (throttle && !(throttle.bytes >= 1 && throttle.intervalMs >= 0)) {
    throw new TypeError('throttle needs bytes of at least 1 and intervalMs of at least 0')
  }
  if ([body, json, raw, echo || undefined].filter((source) => source !== undefined).length > 1) {
    throw new TypeError('Give only one of body, json, echo and raw')
  }
  if (body !== undefined && !(Symbol.iterator in Object(body) || Symbol.asyncIterator in Object(body))) {
    throw new TypeError('body must be a string, bytes or an iterable of them; for an object, use json')
  }
  return response
}
