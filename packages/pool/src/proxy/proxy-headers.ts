import { type HeadersInit, HttpHeaders, HttpRequest, UsageError } from '@wirecall/core'
import type { ProxyServer } from './proxy-server.js'

const STEERING = ['host', 'connection', 'keep-alive', 'upgrade', 'expect', 'content-length', 'transfer-encoding']

/** Checks the `proxyHeaders` option. Any of them may be a credential, so their values are never shown. */
export function checkProxyHeaders(init: HeadersInit | undefined): HttpHeaders {
  const headers = HttpHeaders.from(init)
  const refused = STEERING.find((name) => headers.has(name))
  if (refused) throw new UsageError(`proxyHeaders cannot set ${refused}, which belongs to the connection`)
  return headers.hiding([...headers].map(([name]) => name.toLowerCase()))
}

/** All that is meant for `proxy` alone: the credentials in its URL, and the `proxyHeaders` option. */
export function headersFor(proxy: ProxyServer, proxyHeaders: HttpHeaders): HttpHeaders {
  return new HttpHeaders({ 'proxy-authorization': proxy.authorization }).merge(proxyHeaders)
}

/** A CONNECT on behalf of `request`. Of the headers meant for the origin, it takes `User-Agent` and no other. */
export function tunnelRequest(authority: string, request: HttpRequest, forProxy: HttpHeaders): HttpRequest {
  const headers = request.headers.filter((name) => name === 'user-agent').merge(forProxy)
  return new HttpRequest(`http://${authority}`, { method: 'CONNECT', headers })
}
