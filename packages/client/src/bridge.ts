import { unescape as percentDecode } from 'node:querystring'
import {
  CachePartition,
  type Chain,
  type CookieJar,
  HttpHeaders,
  type HttpRequest,
  type HttpResponse,
  ResponseBody,
  type Tagged,
} from '@wirecall/core'
import { AlwaysDecode, ClientIdentity, contentTypeToSet, RecentMap } from '@wirecall/core/internal'
import { ACCEPT_ENCODING, decompress } from './codings/decompress.js'
import type { HttpClientOptions } from './options.js'

const MOST_ORIGINS = 1024

/** The headers that the calls to one origin share. */
interface OriginHeaders {
  /** `Host`, `User-Agent` and `Accept-Encoding`. */
  readonly standard: HttpHeaders
  /** The calls of one endpoint often have the very same headers. These are the last, and what they became. */
  own?: HttpHeaders
  onWire: HttpHeaders
}

/** Turns the caller's request into the one on the wire, and the wire's response into the caller's. */
export class Bridge {
  readonly #cookieJar: CookieJar | undefined
  readonly #maxBufferedBytes: number | undefined
  readonly #tags: readonly Tagged[] | undefined
  readonly #ofClient: HttpHeaders
  readonly #origins = new RecentMap<string, OriginHeaders>(MOST_ORIGINS)

  constructor(options: HttpClientOptions, clientIdentity: string | undefined) {
    this.#cookieJar = options.cookieJar
    this.#maxBufferedBytes = options.maxBufferedBytes
    this.#tags = tagsForCache(options, clientIdentity)
    this.#ofClient = new HttpHeaders({
      'user-agent': options.userAgent ?? 'wirecall',
      'accept-encoding': ACCEPT_ENCODING,
    })
  }

  /** Gives the wire's response, which is for `receive`. The two are apart so that the bridge needs no promise. */
  send(chain: Chain, request: HttpRequest): Promise<HttpResponse> {
    return this.#cookieJar
      ? this.#sendWithCookies(chain, request, this.#cookieJar)
      : chain.proceed(this.#toWire(request))
  }

  /** The caller's view of the `response` that `send` gave for `request`. */
  receive(response: HttpResponse, request: HttpRequest): HttpResponse {
    const limited = this.#maxBufferedBytes === undefined ? response : withLimit(response, this.#maxBufferedBytes)
    const decodes = limited.headers.has('content-encoding') && (asksForCoding(request) || request.tag(AlwaysDecode))
    return (decodes ? decompress(limited) : limited).with({ request })
  }

  async #sendWithCookies(chain: Chain, request: HttpRequest, jar: CookieJar): Promise<HttpResponse> {
    const { url } = request
    const response = await chain.proceed(this.#toWire(request, await jar.load(url)))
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

  #toWire(request: HttpRequest, cookie?: string): HttpRequest {
    const shared = this.#origins.get(request.origin) ?? this.#addOrigin(request.origin)
    if (request.body || cookie || hasUserInfo(request)) {
      return request.with({ headers: this.#headersFor(request, shared, cookie), tags: this.#tags })
    }
    if (shared.own !== request.headers) {
      shared.onWire = this.#headersFor(request, shared, cookie)
      shared.own = request.headers
    }
    return request.with({ headers: shared.onWire, tags: this.#tags })
  }

  #addOrigin(origin: string): OriginHeaders {
    const standard = HttpHeaders.fromFlat(['host', origin.slice(origin.indexOf('/') + 2)]).concat(this.#ofClient)
    const shared = { standard, own: undefined, onWire: standard }
    this.#origins.set(origin, shared)
    return shared
  }

  #headersFor(request: HttpRequest, { standard }: OriginHeaders, cookie: string | undefined): HttpHeaders {
    const { body } = request
    let { headers } = request
    let added = leftToUs(standard, request)
    const contentType = contentTypeToSet(request)
    if (contentType !== undefined) {
      headers = headers.without('content-type')
      added = added.append('content-type', contentType)
    }
    if (body?.contentLength !== undefined) {
      headers = headers.without('content-length')
      added = added.append('content-length', body.contentLength)
    }
    if (hasUserInfo(request) && !headers.has('authorization'))
      added = added.append('authorization', basicFromUrl(request))
    if (cookie) headers = headers.with('cookie', [...headers.getAll('cookie'), cookie].join('; '))
    return added.concat(headers)
  }
}

/** Those of the standard headers that the request leaves to us. */
function leftToUs(standard: HttpHeaders, request: HttpRequest): HttpHeaders {
  const { headers } = request
  let left = standard
  if (headers.has('host')) left = left.without('host')
  if (headers.has('user-agent')) left = left.without('user-agent')
  return asksForCoding(request) ? left : left.without('accept-encoding')
}

function hasUserInfo({ href, origin, target }: HttpRequest): boolean {
  return href.length !== origin.length + target.length
}

// A range of a compressed body could not be decoded.
function asksForCoding({ headers }: HttpRequest): boolean {
  return !headers.has('accept-encoding') && !headers.has('range')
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
