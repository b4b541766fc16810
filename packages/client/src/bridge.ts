import { unescape as percentDecode } from 'node:querystring'
import {
  CachePartition,
  type Chain,
  type CookieJar,
  HttpHeaders,
  type HttpRequest,
  type HttpResponse,
  type Interceptor,
  ResponseBody,
} from '@wirecall/core'
import { AlwaysDecode, ClientIdentity, contentTypeToSet } from '@wirecall/core/internal'
import { ACCEPT_ENCODING, decompress } from './codings/decompress.js'
import type { HttpClientOptions } from './options.js'

/** Turns the caller's request into the one on the wire, and the wire's response into the caller's. */
export function bridge(options: HttpClientOptions, clientIdentity: string | undefined): Interceptor {
  const { cookieJar, maxBufferedBytes } = options
  const userAgent = new HttpHeaders({ 'user-agent': options.userAgent ?? 'wirecall' }).toFlat()
  const tags = tagsForCache(options, clientIdentity)

  function send(chain: Chain, cookie?: string): Promise<HttpResponse> {
    const { request } = chain
    const { body, origin } = request
    let { headers } = request
    const added: string[] = []
    if (!headers.has('host')) added.push('host', origin.slice(origin.indexOf('/') + 2))
    if (!headers.has('user-agent')) added.push(...userAgent)
    // A range of a compressed body could not be decoded.
    const asksForCoding = !headers.has('accept-encoding') && !headers.has('range')
    if (asksForCoding) added.push('accept-encoding', ACCEPT_ENCODING)
    const decodes = asksForCoding || request.tag(AlwaysDecode)
    const contentType = contentTypeToSet(request)
    if (contentType !== undefined) {
      headers = headers.without('content-type')
      added.push('content-type', contentType)
    }
    if (body?.contentLength !== undefined) {
      headers = headers.without('content-length')
      added.push('content-length', String(body.contentLength))
    }
    const hasUserInfo = request.href.length !== origin.length + request.target.length
    if (hasUserInfo && !headers.has('authorization')) added.push('authorization', basicFromUrl(request))
    if (cookie) headers = headers.with('cookie', [...headers.getAll('cookie'), cookie].join('; '))

    const onWire = request.with({ headers: HttpHeaders.fromFlat(added).concat(headers), tags })
    return chain.proceed(onWire).then((response) => {
      const limited = maxBufferedBytes === undefined ? response : withLimit(response, maxBufferedBytes)
      return (decodes ? decompress(limited) : limited).with({ request })
    })
  }

  async function sendWithCookies(chain: Chain, jar: CookieJar): Promise<HttpResponse> {
    const { url } = chain.request
    const response = await send(chain, await jar.load(url))
    // A cached response would bring back cookies that have since been changed.
    const setCookies = response.networkResponse?.headers.getAll('set-cookie') ?? []
    try {
      if (setCookies.length > 0) await jar.save(url, setCookies)
    } catch (error) {
      response.close()
      throw error
    }
    return response
  }

  return cookieJar ? (chain) => sendWithCookies(chain, cookieJar) : (chain) => send(chain)
}

function tagsForCache({ addressGuard, tls }: HttpClientOptions, clientIdentity: string | undefined) {
  const tags = clientIdentity === undefined ? [] : [ClientIdentity.of(clientIdentity)]
  // Or a shared cache would hand a guarded client what an unguarded one got from a private address.
  const partition = addressGuard ? [`addressGuard ${JSON.stringify(addressGuard)}`] : []
  // Nor may a client that verifies be handed what came from a server that nobody verified.
  if (tls?.insecureHosts?.length) partition.push(`insecureHosts ${JSON.stringify(tls.insecureHosts)}`)
  if (partition.length > 0) tags.push(CachePartition.of(partition.join(' ')))
  return tags.length > 0 ? tags : undefined
}

function basicFromUrl({ url }: HttpRequest): string {
  return `Basic ${Buffer.from(`${percentDecode(url.username)}:${percentDecode(url.password)}`).toString('base64')}`
}

function withLimit(response: HttpResponse, maxBufferedBytes: number): HttpResponse {
  const { body } = response
  if (body.isUsed) return response
  return response.with({
    body: new ResponseBody(body.buffered ?? body.source(), { ...body.context, maxBufferedBytes }),
  })
}
