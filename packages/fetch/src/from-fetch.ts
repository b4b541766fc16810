import {
  type CallFactory,
  type Chain,
  type EventListener,
  type HttpRequest,
  type HttpResponse,
  type Interceptor,
  isSecretHeader,
  NetworkError,
  type Transport,
  UsageError,
} from '@wirecall/core'
import {
  checkCount,
  checkInterceptors,
  checkOptions,
  InterceptorCall,
  isRedirect,
  mergeTimeouts,
  networkStage,
  redirectOf,
} from '@wirecall/core/internal'
import { type AnyFetch, fetchExchange, type SharedInit } from './fetch-exchange.js'
import { tooManyRedirects } from './from-fetch-error.js'

/** The options of a client that sends with `fetch`. */
export interface FromFetchOptions {
  /** They run in order, once for each call, before any redirect. */
  readonly interceptors?: readonly Interceptor[]
  /** Fetch shows no connection, so the call timeout is the only one. */
  readonly timeouts?: {
    /**
     * The milliseconds that the whole call may take, to the end of its body.
     *
     * @default 0 (none)
     */
    readonly call?: number
  }
  /** Hears of each call's start, end, failure and cancel. */
  readonly eventListener?: EventListener | readonly EventListener[]
  /**
   * Whether to follow redirects. `true` follows even where that may take a key header to another origin. A request can
   * override it.
   *
   * @default follow, but fail rather than take a key header along
   */
  readonly followRedirects?: boolean
  /**
   * The most bytes that `text()`, `json()` and `bytes()` will read.
   *
   * @default 268_435_456 (256 MiB)
   */
  readonly maxBufferedBytes?: number
  /** Passed to every fetch, such as `{ credentials: 'include' }`. */
  readonly init?: SharedInit
  /** Answers in place of fetch, as a mock does. */
  readonly transport?: Transport
}

const OPTIONS = [
  'interceptors',
  'timeouts',
  'eventListener',
  'followRedirects',
  'maxBufferedBytes',
  'init',
  'transport',
]
const MAX_REDIRECTS = 20
/** All that fetch leaves behind on a redirect to another origin. */
const DROPPED_BY_FETCH = ['authorization', 'proxy-authorization', 'cookie', 'host']

/**
 * A client made of `fetch`, for browsers and edge runtimes.
 *
 * @example
 * ```ts
 * import { jsonConverter, ServiceFactory } from 'wirecall'
 * import { fromFetch } from 'wirecall/fetch'
 *
 * const client = fromFetch(fetch, { init: { credentials: 'include' } })
 * const factory = new ServiceFactory({ baseUrl: 'https://example.com', client, converters: [jsonConverter()] })
 * ```
 */
export function fromFetch(fetch: AnyFetch = globalThis.fetch, options: FromFetchOptions = {}): CallFactory {
  if (typeof fetch !== 'function') throw new UsageError('fromFetch() takes a fetch function, then its options')
  checkOptions('fromFetch()', options, OPTIONS)
  if (options.maxBufferedBytes !== undefined) checkCount('maxBufferedBytes', options.maxBufferedBytes)
  const interceptors = checkInterceptors('interceptors', options.interceptors)
  const send: Interceptor = (chain) => fetchExchange(fetch, chain, redirectMode(chain.request, options), options)
  const engine = {
    stages: [
      ...interceptors,
      (chain: Chain) => followRedirects(chain, options),
      networkStage({ send, transport: options.transport }),
    ],
    interceptorCount: interceptors.length,
    timeouts: mergeTimeouts(undefined, options.timeouts ?? {}),
    eventListeners: [options.eventListener ?? []].flat(),
  }
  return { newCall: (request) => new InterceptorCall(engine, request) }
}

/** Fetch does not say whether a redirect changed the method, so we follow those of a write wherever we can see them. */
function redirectMode(request: HttpRequest, options: FromFetchOptions): 'follow' | 'manual' {
  if ((request.followRedirects ?? options.followRedirects) === false || findKeyHeader(request, options)) return 'manual'
  const isBrowser = 'isSecureContext' in globalThis
  return isBrowser || request.method === 'GET' || request.method === 'HEAD' ? 'follow' : 'manual'
}

/** Follows the redirects that fetch or a transport has left to us, by the rules of fetch. */
async function followRedirects(chain: Chain, options: FromFetchOptions): Promise<HttpResponse> {
  let { request } = chain
  if (!request.href.startsWith(`${request.origin}/`)) {
    throw new UsageError('fetch takes no credentials in a URL. Send an Authorization header', { request })
  }
  const key = findKeyHeader(request, options)
  for (let count = 0; ; count++) {
    const response = await chain.proceed(request).catch((error: unknown) => {
      throw key && error instanceof NetworkError && error.code === 'OPAQUE_RESPONSE'
        ? unsafeRedirect(request, key)
        : error
    })
    if (!isRedirect(response.status) || (request.followRedirects ?? options.followRedirects) === false) return response
    const next = redirectOf(request, response)
    if (!next && !key) return response
    response.close()
    if (!next || key) throw unsafeRedirect(request, key)
    if (count === MAX_REDIRECTS) throw tooManyRedirects(chain.request)
    request = next.origin === request.origin ? next : next.withoutHeader(...DROPPED_BY_FETCH)
  }
}

function unsafeRedirect(request: HttpRequest, key: string | undefined): NetworkError {
  const problem = `it was redirected, and fetch would take its ${key} header to any origin. Set followRedirects: true to allow that`
  return new NetworkError(problem, { code: 'UNSAFE_REDIRECT', request, permanent: true })
}

/** A credential that fetch would take to another origin, unless the caller has said what to do about redirects. */
function findKeyHeader(request: HttpRequest, options: FromFetchOptions): string | undefined {
  if ((request.followRedirects ?? options.followRedirects) !== undefined) return undefined
  const marked = request.secretNames.map((name) => name.toLowerCase())
  const [key] = request.headers.filter(
    (name) => !DROPPED_BY_FETCH.includes(name) && (isSecretHeader(name) || marked.includes(name)),
  )
  return key?.[0]
}
