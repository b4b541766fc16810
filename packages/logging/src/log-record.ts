import type { CacheStatus, Protocol } from '@wirecall/core'

/** Text in a record has its secrets hidden and its control characters escaped. */
interface BaseRecord {
  /** The same in every record of one request. */
  readonly id: number
  readonly method: string
  readonly url: string
}

export interface RequestRecord extends BaseRecord {
  readonly event: 'request'
  readonly headers?: Readonly<Record<string, string>>
  readonly curl?: string
}

/** Its `method` and `url` are those of the last request, after any redirects. */
export interface ResponseRecord extends BaseRecord {
  readonly event: 'response'
  readonly status: number
  readonly protocol: Protocol
  readonly cache?: CacheStatus
  /** Until the headers arrived. */
  readonly durationMs: number
  readonly headers?: Readonly<Record<string, string>>
}

export interface BodyRecord extends BaseRecord {
  readonly event: 'request-body' | 'response-body'
  /** `truncated` means that more than `maxBodyBytes` went by; `closed`, that the reader stopped early. */
  readonly state: 'complete' | 'truncated' | 'closed' | 'failed'
  /** How many had gone by when the record was made. */
  readonly bytes: number
  /** Missing if the body is binary. */
  readonly body?: string
}

export interface FailureRecord extends BaseRecord {
  readonly event: 'failure'
  readonly durationMs: number
  readonly error: { readonly name: string; readonly message: string; readonly kind?: string; readonly code?: string }
}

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
