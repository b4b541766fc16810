import type { HttpClientOptions } from '@wirecall/client'

// A record, so that the compiler notices an option that is missing here. It loads nothing of Node's.
const NAMES: Record<keyof HttpClientOptions, true> = {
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

export const CLIENT_OPTIONS: readonly string[] = /* @__PURE__ */ Object.keys(NAMES)
