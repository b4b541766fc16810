import { type Chain, type HttpHeaders, UsageError } from '@wirecall/core'
import type { Carrier, Outgoing } from '../wire/codec.js'
import { MAX_WRITE, Upload, type UploadListener } from './upload.js'

const METHODS_WITH_CONTENT = ['POST', 'PUT', 'PATCH']

// The calls of one endpoint often have the very same headers, but for the Host of each instance that they go to.
const lastOn = new WeakMap<Carrier['codec'], { readonly headers: HttpHeaders; readonly sorted: SortedHeaders }>()

function sortedOn(codec: Carrier['codec'], headers: HttpHeaders): SortedHeaders {
  const last = lastOn.get(codec)
  if (last?.headers === headers) return last.sorted
  const sorted = sortHeaders(headers)
  lastOn.set(codec, { headers, sorted })
  return sorted
}

/** The chain's request, as a codec writes it. */
export function toOutgoing(chain: Chain, { codec, forwardProxy }: Carrier, listener: UploadListener): Outgoing {
  const { request } = chain
  const { method, origin, body } = request
  const scheme = origin.startsWith('https') ? 'https' : 'http'
  const sorted = sortedOn(codec, request.headers)
  const forProxy = forwardProxy && withProxyHeaders(sorted, forwardProxy, request.headers)
  let { expectsContinue } = sorted
  // Only a stream of unknown length takes the header's word for it.
  let contentLength = body && (body.contentLength ?? parseLength(sorted.contentLength, chain))

  let content: Outgoing['body']
  if (!body || body.contentLength === 0) {
    expectsContinue = false
    contentLength = METHODS_WITH_CONTENT.includes(method) ? 0 : undefined
  } else if (body.content && body.content.length <= MAX_WRITE && !expectsContinue && !request.onUploadProgress) {
    content = body.content
  } else content = new Upload(chain, contentLength, expectsContinue, listener)

  const target = forwardProxy ? origin + request.target : request.target
  return {
    method,
    scheme,
    host: sorted.host ?? origin.slice(`${scheme}://`.length),
    target,
    fields: (forProxy ?? sorted).fields,
    hopByHop: forProxy?.hopByHop,
    upgrade: sorted.upgrade,
    closesConnection: sorted.closesConnection,
    expectsContinue,
    contentLength,
    body: content,
  }
}

/** For a forward proxy only: on any other route the origin would read them. */
function withProxyHeaders(sorted: SortedHeaders, forProxy: HttpHeaders, own: HttpHeaders) {
  const credentials = sorted.proxyAuthorization ?? forProxy.get('proxy-authorization')
  // One that the request has too is left out: a proxy could not drop just the one.
  const added = forProxy.filter((name) => name !== 'proxy-authorization' && !own.has(name))
  return {
    fields: [...sorted.fields, ...(credentials ? ['proxy-authorization', credentials] : []), ...added.toFlat()],
    hopByHop: added.size > 0 ? [...added].map(([name]) => name) : undefined,
  }
}

function parseLength(value: string | undefined, { request }: Chain): number | undefined {
  if (value === undefined) return undefined
  if (/^\d{1,15}$/.test(value)) return Number(value)
  throw new UsageError('Content-Length must be a whole number of bytes', { code: 'INVALID_HEADER', request })
}

/** A request's headers: those that are sent as they are, and those that steer the codec. */
interface SortedHeaders {
  /** Alternating names and values. */
  readonly fields: readonly string[]
  readonly host: string | undefined
  readonly contentLength: string | undefined
  readonly proxyAuthorization: string | undefined
  readonly upgrade: string | undefined
  readonly closesConnection: boolean
  readonly expectsContinue: boolean
}

function sortHeaders(headers: HttpHeaders): SortedHeaders {
  const all = headers.toFlat()
  const fields: string[] = []
  let host: string | undefined
  let contentLength: string | undefined
  let proxyAuthorization: string | undefined
  let upgrade: string | undefined
  let closesConnection = false
  let expectsContinue = false
  for (let i = 0; i < all.length; i += 2) {
    const name = all[i] as string
    const value = all[i + 1] as string
    switch (name.toLowerCase()) {
      case 'host':
        host = value
        break
      case 'content-length':
        contentLength ??= value
        break
      case 'connection':
        closesConnection ||= /\bclose\b/i.test(value)
        break
      case 'upgrade':
        upgrade = value
        break
      case 'expect':
        expectsContinue = value.toLowerCase() === '100-continue'
        break
      case 'proxy-authorization':
        proxyAuthorization = value
        break
      case 'keep-alive':
      case 'proxy-connection':
      case 'transfer-encoding':
        break
      default:
        fields.push(name, value)
    }
  }
  return { fields, host, contentLength, proxyAuthorization, upgrade, closesConnection, expectsContinue }
}
