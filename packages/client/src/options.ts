import type {
  Authenticator,
  CookieJar,
  EventListener,
  Interceptor,
  ResponseCache,
  Timeouts,
  Transport,
} from '@wirecall/core'
import type { Dispatcher } from '@wirecall/dispatcher'
import type { ConnectionOptions, ConnectionPool } from '@wirecall/pool'

/** How a client makes its calls and connections. Every option may be left out. */
export interface HttpClientOptions extends ConnectionOptions {
  /**
   * Limits how many calls use the network at once. Clients that share one share its limits.
   *
   * @default new Dispatcher()
   */
  readonly dispatcher?: Dispatcher
  /**
   * Keeps connections for reuse. Clients may share one.
   *
   * @default new ConnectionPool()
   */
  readonly pool?: ConnectionPool
  /** Stores responses and answers from them, as `HttpCache` does. Without it, nothing is cached. */
  readonly cache?: ResponseCache
  /** Sends requests in place of the client's own connections, as `fetchTransport()` does. */
  readonly transport?: Transport
  /** They run in order, once for each call, before redirects and the cache. */
  readonly interceptors?: readonly Interceptor[]
  /**
   * They run once for each request on the wire, so again after a redirect and not on a cache hit. Each must proceed
   * exactly once, to the same origin.
   */
  readonly networkInterceptors?: readonly Interceptor[]
  /** Is told of each step of each call, for metrics and tracing. */
  readonly eventListener?: EventListener | readonly EventListener[]
  /** The timeouts of every call, in milliseconds. A request can override each of them. */
  readonly timeouts?: Timeouts
  /** Answers a 401 from the origin that the call began with. */
  readonly authenticator?: Authenticator
  /** Keeps the cookies that servers set, and sends them back. Without it, no cookie is kept. */
  readonly cookieJar?: CookieJar
  /**
   * Whether to follow redirects. If not, the 3xx response is the answer.
   *
   * @default true
   */
  readonly followRedirects?: boolean
  /**
   * Whether a redirect may go from http to https, or back.
   *
   * @default true
   */
  readonly followSchemeRedirects?: boolean
  /** More names of headers that may follow a redirect to another origin. */
  readonly crossOriginHeaders?: readonly string[]
  /**
   * The `User-Agent` header, unless the request has its own.
   *
   * @default 'wirecall'
   */
  readonly userAgent?: string
  /**
   * The most bytes that `text()`, `json()` and `bytes()` will read, after decompression. A larger body is a
   * `LimitError`, but can be streamed.
   *
   * @default 268_435_456 (256 MiB)
   */
  readonly maxBufferedBytes?: number
}

// Records, so that the compiler notices an option that is missing here.
const CONNECTION: Record<keyof ConnectionOptions, true> = {
  protocols: true,
  tls: true,
  proxy: true,
  proxyAuthenticator: true,
  proxyHeaders: true,
  proxyTls: true,
  dns: true,
  dnsCacheTtl: true,
  socketFactory: true,
  addressGuard: true,
  pingInterval: true,
  maxHeaderBytes: true,
}
const CALL: Record<Exclude<keyof HttpClientOptions, keyof ConnectionOptions>, true> = {
  dispatcher: true,
  pool: true,
  cache: true,
  transport: true,
  interceptors: true,
  networkInterceptors: true,
  eventListener: true,
  timeouts: true,
  authenticator: true,
  cookieJar: true,
  followRedirects: true,
  followSchemeRedirects: true,
  crossOriginHeaders: true,
  userAgent: true,
  maxBufferedBytes: true,
}

export const CONNECTION_OPTIONS = Object.keys(CONNECTION) as (keyof ConnectionOptions)[]
/** The names of a client's options, for code that takes them among its own. */
export const CLIENT_OPTIONS: readonly string[] = [...Object.keys(CALL), ...CONNECTION_OPTIONS]
