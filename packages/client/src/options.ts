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

export interface HttpClientOptions extends ConnectionOptions {
  readonly dispatcher?: Dispatcher
  readonly pool?: ConnectionPool
  readonly cache?: ResponseCache
  /** Makes the exchanges in place of the pool, as `fetchTransport()` does. */
  readonly transport?: Transport
  /** Run once per call, above redirects and the cache. */
  readonly interceptors?: readonly Interceptor[]
  /** Run once per exchange, and see what is on the wire. Each must proceed exactly once, to the same origin. */
  readonly networkInterceptors?: readonly Interceptor[]
  readonly eventListener?: EventListener | readonly EventListener[]
  readonly timeouts?: Timeouts
  /** Answers a 401 from the origin that the call began with. */
  readonly authenticator?: Authenticator
  readonly cookieJar?: CookieJar
  /** On by default. */
  readonly followRedirects?: boolean
  /** Whether a redirect may go from http to https, or back. On by default. */
  readonly followSchemeRedirects?: boolean
  /** More names of headers that may follow a redirect to another origin. */
  readonly crossOriginHeaders?: readonly string[]
  /** Sent unless the request has its own. `wirecall` by default. */
  readonly userAgent?: string
  /** The bound on `text()`, `json()` and `bytes()`, after decompression. 256 MiB by default. */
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
