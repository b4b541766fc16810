import {
  type Call,
  type CallFactory,
  type HttpRequest,
  type Interceptor,
  type ResponseCache,
  UsageError,
} from '@wirecall/core'
import {
  type CallEngine,
  type CallTracking,
  checkCount,
  checkInterceptors,
  checkOptions,
  InterceptorCall,
  mergeTimeouts,
  networkStage,
} from '@wirecall/core/internal'
import { Dispatcher } from '@wirecall/dispatcher'
import { ConnectionPool, ConnectionSettings } from '@wirecall/pool'
import { connect } from './connect.js'
import { followUp } from './follow-up.js'
import { warnIfBypassingMocks } from './mock-warning.js'
import { CLIENT_OPTIONS, CONNECTION_OPTIONS, type HttpClientOptions } from './options.js'
import { takeSlot } from './take-slot.js'
import { checkTransport } from './transport.js'
import { CountedCall, Workload } from './workload.js'

/** Lets `with()` pass on what the settings have learned: addresses, failed routes and TLS sessions. */
const inherited = new WeakMap<HttpClientOptions, ConnectionSettings>()

/**
 * Sends requests, and holds the connections. Make one and share it. It gives a response for any status, whose body you
 * must read or close.
 *
 * @example
 * ```ts
 * import { HttpClient, HttpRequest } from 'wirecall'
 *
 * const client = new HttpClient({ timeouts: { call: 30_000 } })
 * const response = await client.newCall(new HttpRequest('https://example.com')).execute()
 * console.log(response.status, await response.body.text())
 * ```
 */
export class HttpClient implements CallFactory, AsyncDisposable {
  /** Decides how many calls use the network at once. It can count and cancel them. */
  readonly dispatcher: Dispatcher
  /** Keeps this client's connections for reuse. */
  readonly pool: ConnectionPool
  /** The cache that the client was given, if any. */
  readonly cache: ResponseCache | undefined
  readonly #options: HttpClientOptions
  readonly #settings: ConnectionSettings
  readonly #engine: CallEngine
  readonly #workload = new Workload()
  #isClosed = false

  constructor(given: HttpClientOptions = {}) {
    checkOptions('HttpClient', given, CLIENT_OPTIONS)
    if (given.maxBufferedBytes !== undefined) checkCount('maxBufferedBytes', given.maxBufferedBytes)
    checkTransport(given)
    const { dispatcher = new Dispatcher(), pool = new ConnectionPool(), cache } = given
    const options = { ...given, dispatcher, pool }
    const settings = inherited.get(given) ?? new ConnectionSettings(options)
    this.dispatcher = dispatcher
    this.pool = pool
    this.cache = cache
    this.#options = options
    this.#settings = settings

    const interceptors = checkInterceptors('interceptors', options.interceptors)
    const networkInterceptors = checkInterceptors('networkInterceptors', options.networkInterceptors)
    const send = connect(pool, settings, networkInterceptors)
    const stages: Interceptor[] = [
      ...interceptors,
      followUp(options, settings),
      ...(cache ? [cache.intercept.bind(cache)] : []),
      takeSlot(dispatcher, this.#workload),
      networkStage({
        send(chain) {
          warnIfBypassingMocks()
          return send(chain)
        },
        sendBare: connect(pool, settings, []),
        interceptors: networkInterceptors,
        transport: options.transport,
      }),
    ]
    this.#engine = {
      stages,
      interceptorCount: interceptors.length,
      hasNetworkInterceptors: networkInterceptors.length > 0,
      timeouts: mergeTimeouts(undefined, options.timeouts ?? {}),
      eventListeners: [options.eventListener ?? []].flat(),
      track: (call) => this.#track(call),
    }
  }

  /** The options in force, for building on: `client.with({ interceptors: [...(client.options.interceptors ?? []), mine] })`. */
  get options(): HttpClientOptions {
    return { ...this.#options }
  }

  newCall(request: HttpRequest): Call {
    return new InterceptorCall(this.#engine, request)
  }

  /** A client that shares this one's pool, dispatcher and cache. `timeouts` are added to; other options are replaced. */
  with(changes: HttpClientOptions): HttpClient {
    checkOptions('HttpClient', changes, CLIENT_OPTIONS)
    const timeouts = mergeTimeouts(this.#engine.timeouts, changes.timeouts ?? {})
    const options = { ...this.#options, ...changes, timeouts }
    if (!CONNECTION_OPTIONS.some((name) => name in changes)) inherited.set(options, this.#settings)
    return new HttpClient(options)
  }

  /**
   * Refuses new calls, waits for those under way and the bodies being read, then closes the pool's connections and
   * flushes the cache. It does not wait for an unread body or an event stream. Other clients can go on using the pool.
   */
  async close(): Promise<void> {
    this.#isClosed = true
    await this.#workload.drained()
    this.pool.evictAll()
    await this.cache?.flush?.()
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }

  #track(call: Call): CallTracking {
    if (this.#isClosed) throw new UsageError('the client is closed', { code: 'CLIENT_CLOSED', request: call.request })
    return new CountedCall(this.#workload, this.dispatcher.track(call))
  }
}
