import { parseUrl } from './parse-url.js'
import type { HttpRequest } from './request.js'
import type { HttpResponse } from './response.js'

const BODY_HEADER = /^(?:content-.*|digest|repr-digest|expect|transfer-encoding)$/
/** On the GET that follows a write, these would fail it, or repeat the write. */
const WRITE_HEADER = /^(?:if(?:-.*)?|x-(?:http-)?method(?:-override)?)$/

/** Whether a status asks for the request to be made again at its `Location`. */
export function isRedirect(status: number): boolean {
  return status === 301 || status === 302 || status === 303 || status === 307 || status === 308
}

/**
 * The request that a redirect asks for, or `undefined` if it cannot be followed. It still has its credentials, so the
 * caller must take those off for another origin.
 */
export function redirectOf(request: HttpRequest, { status, headers }: HttpResponse): HttpRequest | undefined {
  const url = resolveLocation(headers.getAll('location')[0], request.href)
  if (url === undefined) return undefined
  const { method } = request
  const becomesGet = status === 303 ? method !== 'HEAD' : status < 303 && method === 'POST'
  if (!becomesGet) return request.body?.isSpent ? undefined : request.with({ url })
  const kept = request.headers.filter(
    (name) => !BODY_HEADER.test(name) && (method === 'GET' || !WRITE_HEADER.test(name)),
  )
  return request.with({ url, method: 'GET', headers: kept, body: null })
}

function resolveLocation(location: string | undefined, base: string): string | undefined {
  // Header values are Latin-1, so raw UTF-8 arrives as its bytes. Each is escaped as it is.
  const escaped = location?.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`)
  if (escaped === undefined) return undefined
  const url = parseUrl(escaped, base)
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:') return undefined
  // The query is taken from the header again, since `URL` may have re-escaped a signed one.
  const query = /^[^?#]*(\?[^#]*)/.exec(escaped)?.[1]
  return query === undefined ? url.href : url.href.slice(0, url.href.indexOf('?')) + query
}
