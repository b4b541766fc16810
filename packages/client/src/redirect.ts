import { Credentials, type HttpRequest, type HttpResponse } from '@wirecall/core'
import type { HttpClientOptions } from './options.js'

// A list of what may go, not of what may not: nobody can know the name of every API's key header.
const HARMLESS_HEADERS = [
  'accept',
  'accept-charset',
  'accept-encoding',
  'accept-language',
  'cache-control',
  'connection',
  'content-encoding',
  'content-language',
  'content-length',
  'content-type',
  'expect',
  'if-range',
  'pragma',
  'range',
  'sec-websocket-extensions',
  'sec-websocket-key',
  'sec-websocket-version',
  'upgrade',
  'user-agent',
]
const BODY_HEADER = /^(?:content-.*|digest|repr-digest|expect|transfer-encoding)$/

/** Whether `to` may have the credentials of `from`: the same origin, or the same host with TLS added. */
export function isSameAudience(from: URL, to: URL): boolean {
  return (
    from.origin === to.origin ||
    (from.hostname === to.hostname && from.protocol === 'http:' && to.protocol === 'https:')
  )
}

/** The request that follows a redirect, or `undefined` if the caller should get the redirect itself. */
export function redirect(
  request: HttpRequest,
  response: HttpResponse,
  options: HttpClientOptions,
): HttpRequest | undefined {
  if (!(request.followRedirects ?? options.followRedirects ?? true)) return undefined
  const href = resolveLocation(response.headers.getAll('location')[0], request.href)
  if (href === undefined) return undefined
  const [from, to] = [request.url, new URL(href)]
  if (to.protocol !== from.protocol && options.followSchemeRedirects === false) return undefined

  const { status } = response
  const becomesGet = status === 303 ? request.method !== 'HEAD' : status < 303 && request.method === 'POST'
  if (!becomesGet && request.body?.isSpent) return undefined

  let { headers } = request
  if (becomesGet) headers = headers.filter((name) => !BODY_HEADER.test(name))
  if (!isSameAudience(from, to)) {
    const allowed = allowedHeaders(request, to.origin, options)
    headers = headers.filter((name) => allowed.includes(name))
  }
  return request.with({ url: href, headers, ...(becomesGet && { method: 'GET', body: null }) })
}

function allowedHeaders(
  request: HttpRequest,
  origin: string,
  { crossOriginHeaders = [] }: HttpClientOptions,
): string[] {
  const credentials = request.tag(Credentials) ?? []
  const listed = credentials.filter((credential) => credential.in === 'header' && credential.origins?.includes(origin))
  return [...HARMLESS_HEADERS, ...crossOriginHeaders, ...listed.map(({ name }) => name)].map((name) =>
    name.toLowerCase(),
  )
}

function resolveLocation(location: string | undefined, base: string): string | undefined {
  // Header values are Latin-1, so raw UTF-8 arrives as its bytes. Each is escaped as it is.
  const escaped = location?.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`)
  if (escaped === undefined || !URL.canParse(escaped, base)) return undefined
  const url = new URL(escaped, base)
  if (url.protocol !== 'http:' && url.protocol !== 'https:') return undefined
  // The query is taken from the header again, since `URL` may have re-escaped a signed one.
  const query = /^[^?#]*(\?[^#]*)/.exec(escaped)?.[1]
  return query === undefined ? url.href : url.href.slice(0, url.href.indexOf('?')) + query
}
