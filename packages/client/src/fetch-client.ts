import { type Call, type CallFactory, type HttpRequest, type Timeouts, UsageError } from '@wirecall/core'
import { checkOptions, mergeTimeouts } from '@wirecall/core/internal'
import { fromFetch } from '@wirecall/fetch'
import { CLIENT_OPTIONS, type HttpClientOptions } from './options.js'

const OVER_FETCH = ['interceptors', 'eventListener', 'timeouts', 'followRedirects', 'maxBufferedBytes', 'transport']

/** What `HttpClient` is in a browser or an edge runtime: the same calls, made with `fetch`. */
export class HttpClient implements CallFactory, AsyncDisposable {
  readonly #options: HttpClientOptions
  readonly #client: CallFactory
  #isClosed = false

  constructor(options: HttpClientOptions = {}) {
    checkOptions('HttpClient', options, CLIENT_OPTIONS)
    const given = Object.entries(options).filter(([, value]) => value !== undefined)
    for (const [name] of given) if (!OVER_FETCH.includes(name)) throw needsNode(name)
    checkTimeouts(options.timeouts)
    this.#options = options
    // Looked up for each call, so that a mock or a tracer that replaces it later is used.
    this.#client = fromFetch((url, init) => fetch(url, init), Object.fromEntries(given))
  }

  get options(): HttpClientOptions {
    return { ...this.#options }
  }

  newCall(request: HttpRequest): Call {
    if (this.#isClosed) throw new UsageError('the client is closed', { code: 'CLIENT_CLOSED', request })
    checkTimeouts(request?.timeouts)
    return this.#client.newCall(request)
  }

  with(changes: HttpClientOptions): HttpClient {
    const timeouts = mergeTimeouts(this.#options.timeouts, changes.timeouts ?? {})
    return new HttpClient({ ...this.#options, ...changes, timeouts })
  }

  /** Refuses new calls. The connections are the runtime's. */
  async close(): Promise<void> {
    this.#isClosed = true
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }
}

function checkTimeouts(timeouts: Timeouts | undefined): void {
  for (const name of ['connect', 'read', 'write'] as const) if (timeouts?.[name]) throw needsNode(`timeouts.${name}`)
}

export function needsNode(name: string): UsageError {
  return new UsageError(`${name} needs the Node engine, and this build calls through fetch`, { code: 'NEEDS_NODE' })
}
