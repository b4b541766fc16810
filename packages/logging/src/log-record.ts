import type { CacheStatus, Protocol } from '@wirecall/core'

/** Text in a record has its secrets hidden and its control characters escaped. */
interface BaseRecord {
  /** A number that is the same in every record of one request. */
  readonly id: number
  /** The request's HTTP method. */
  readonly method: string
  /** The request's URL, with secrets hidden. */
  readonly url: string
}

/** A request that is about to be sent. */
export interface RequestRecord extends BaseRecord {
  /** Tells this record from the other kinds of `LogRecord`. */
  readonly event: 'request'
  /** The headers by lower-case name, at the levels `headers` and `body`. */
  readonly headers?: Readonly<Record<string, string>>
  /** The request as a curl command, if the `curl` option is on. */
  readonly curl?: string
}

/** A response whose headers have arrived. Its `method` and `url` are those of the last request, after any redirects. */
export interface ResponseRecord extends BaseRecord {
  /** Tells this record from the other kinds of `LogRecord`. */
  readonly event: 'response'
  /** The response's status code. */
  readonly status: number
  /** The version of HTTP that carried the response. */
  readonly protocol: Protocol
  /** Whether the response came from the cache, and how. It is missing without a cache. */
  readonly cache?: CacheStatus
  /** The milliseconds until the headers arrived. */
  readonly durationMs: number
  /** The headers by lower-case name, at the levels `headers` and `body`. */
  readonly headers?: Readonly<Record<string, string>>
}

/** The start of a request's or response's body, at the level `body`. */
export interface BodyRecord extends BaseRecord {
  /** Tells this record from the other kinds of `LogRecord`. */
  readonly event: 'request-body' | 'response-body'
  /** `truncated` means that more than `maxBodyBytes` went by; `closed`, that the reader stopped early. */
  readonly state: 'complete' | 'truncated' | 'closed' | 'failed'
  /** How many bytes had gone by when the record was made. */
  readonly bytes: number
  /** The text, up to `maxBodyBytes`. It is missing if the body is binary. */
  readonly body?: string
}

/** A request that ended with no response. */
export interface FailureRecord extends BaseRecord {
  /** Tells this record from the other kinds of `LogRecord`. */
  readonly event: 'failure'
  /** The milliseconds until it failed. */
  readonly durationMs: number
  /** What was thrown, as plain data that is safe to log. */
  readonly error: {
    /** The error's name, or the type of a value that is no error. */
    readonly name: string
    /** The error's message, with secrets hidden. */
    readonly message: string
    /** The `kind` of a `WirecallError`. */
    readonly kind?: string
    /** The `code` of a `WirecallError`. */
    readonly code?: string
  }
}

/** What a structured logger is given. Switch on `event` to learn which record it is. */
export type LogRecord = RequestRecord | ResponseRecord | BodyRecord | FailureRecord

/** A record in one line, without its headers or body. */
export function summarize(record: LogRecord): string {
  const { id, method, url } = record
  switch (record.event) {
    case 'request':
      return `#${id} --> ${method} ${url}`
    case 'response': {
      const cache = record.cache ? `, cache ${record.cache}` : ''
      return `#${id} <-- ${record.status} ${method} ${url} (${record.durationMs} ms, ${record.protocol}${cache})`
    }
    case 'failure':
      return `#${id} <-- FAILED ${method} ${url} (${record.durationMs} ms) ${record.error.name}: ${record.error.message}`
    default: {
      const arrow = record.event === 'request-body' ? '-->' : '<--'
      return `#${id} ${arrow} ${record.body === undefined ? 'binary ' : ''}body (${record.bytes} bytes, ${record.state})`
    }
  }
}

/** A record in full: its summary, then indented lines. */
export function formatRecord(record: LogRecord): string {
  const lines = [summarize(record)]
  if ('headers' in record) {
    for (const [name, value] of Object.entries(record.headers ?? {})) lines.push(`${name}: ${value}`)
  }
  if ('curl' in record && record.curl) lines.push(record.curl)
  if ('body' in record && record.body) lines.push(record.body)
  return lines.join('\n    ')
}
