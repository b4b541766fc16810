import type { Call, CallFactory } from '../call/call.js'
import type { CallEngine } from '../call/call-run.js'
import type { Interceptor } from '../call/interceptor.js'
import { InterceptorCall } from '../call/interceptor-call.js'
import { checkInterceptors } from '../call/interceptor-chain.js'
import { Workload, type WorkloadOwner } from '../call/workload.js'
import { checkChoice } from '../check-options.js'
import { UsageError } from '../errors.js'
import { HAS_PROCESS } from '../host.js'
import { checkFetchInit, refuseFetchInit } from '../message/fetch-init.js'
import type { HttpRequest } from '../message/request.js'
import { checkCount, mergeTimeouts } from '../timeouts.js'
import { saveCookies } from './cookies.js'
import { followUp } from './follow-up.js'
import { networkStage } from './network-stage.js'
import type { EngineOptions, Network } from './options.js'

/** Every kind of client: the stages in their one order, over the `Network` that a subclass chooses. */
export abstract class EngineClient<Options extends EngineOptions, Self> implements CallFactory, AsyncDisposable {
  /** @internal */
  readonly '~workload': Workload = new Workload()
  readonly #options: Options
  readonly #network: Network
  readonly #engine: CallEngine

  constructor(options: Options, network: Network) {
    const { cache, cookieJar, balancer, dispatcher, transport = network.transport } = options
    if (typeof transport?.send !== 'function') {
      throw new UsageError('transport must be a Transport, such as fetchTransport()')
    }
    if (cookieJar && network.transport.hidesRedirects) {
      throw new UsageError('cookieJar cannot work in a browser, which keeps the cookies itself', { code: 'NEEDS_NODE' })
    }
    if (balancer !== undefined && typeof balancer?.intercept !== 'function') {
      throw new UsageError('balancer must be a Balancer, from wirecall/balancer')
    }
    checkCount('maxBufferedBytes', options.maxBufferedBytes ?? 0)
    checkCount('maxRedirects', options.maxRedirects ?? 0)
    checkChoice('credentials', options.credentials, ['omit', 'same-origin', 'include'])
    if (checkFetchInit(options.fetchInit) && HAS_PROCESS && network.connect && !options.transport) refuseFetchInit()
    const interceptors = checkInterceptors('interceptors', options.interceptors)
    const networkInterceptors = checkInterceptors('networkInterceptors', options.networkInterceptors)
    const jar = cookieJar && { intercept: saveCookies(cookieJar) }
    this.#options = { ...options }
    this.#network = network
    this.#engine = {
      stages: [
        ...interceptors,
        followUp(options, network),
        ...[cache, balancer, dispatcher, jar].flatMap((stage) => stage?.intercept.bind(stage) ?? []),
        networkStage(options, network, networkInterceptors),
      ],
      interceptorCount: interceptors.length,
      hasNetworkInterceptors: networkInterceptors.length > 0,
      timeouts: mergeTimeouts(undefined, options.timeouts ?? {}),
      eventListeners: [options.eventListener ?? []].flat(),
      workload: this['~workload'],
      track: dispatcher?.track.bind(dispatcher),
    }
  }

  /** The options in force. */
  get options(): Options {
    return { ...this.#options }
  }

  /** Prepares a call. Nothing is sent until you execute or enqueue it. */
  newCall(request: HttpRequest): Call {
    return new InterceptorCall(this.#engine, request)
  }

  /**
   * A client that runs these interceptors too, after this one's. It shares all else, and closes with this one.
   *
   * @example
   * ```ts
   * import { HttpClient } from 'wirecall'
   * import { retry } from 'wirecall/retry'
   *
   * const patient = new HttpClient().use(retry({ attempts: 5 }))
   * ```
   */
  use(...interceptors: readonly Interceptor[]): Self {
    const changes = { interceptors: [...(this.#options.interceptors ?? []), ...interceptors] }
    return closingWith(this, this.with(changes as EngineOptions as Options))
  }

  /**
   * A client that shares this one's pool, dispatcher and cache, and is closed apart from it. `timeouts` and
   * `fetchInit` are added to; other options are replaced.
   */
  with(changes: Options): Self {
    if (typeof changes !== 'object' || !changes) throw new UsageError('with() takes an object of options')
    const timeouts = mergeTimeouts(this.#engine.timeouts, changes.timeouts ?? {})
    const added = checkFetchInit(changes.fetchInit) && {
      fetchInit: { ...this.#options.fetchInit, ...changes.fetchInit },
    }
    return this.copy({ ...this.#options, ...changes, timeouts, ...added }, changes)
  }

  /**
   * Refuses new calls, waits for those under way and the bodies being read, then closes the pool's connections and
   * flushes the cache. It does not wait for an unread body or an event stream. Other clients can go on using the pool.
   */
  async close(): Promise<void> {
    await this['~workload'].close()
    this.#network.close?.()
    await this.#options.cache?.flush?.()
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }

  /** Makes another client of this kind. `options` are this one's, with `changes`. */
  protected abstract copy(options: Options, changes: Options): Self
}

/** Has a new `copy` of `client` close with it. */
export function closingWith<Copy>(client: object, copy: Copy): Copy {
  const [outer, inner] = [client, copy].map((one) => (one as WorkloadOwner)['~workload'])
  if (outer && outer !== inner) inner?.join(outer)
  return copy
}

let shared: CallFactory | undefined

/** The client of all that is given none, so that the whole process shares its connections and limits. */
export function defaultClient<Client extends CallFactory>(Kind: new () => Client): Client {
  shared ??= new Kind()
  return shared as Client
}
