import { type Chain, type HttpHeaders, UsageError } from '@wirecall/core'
import type { Outgoing } from '../wire/codec.js'
import { MAX_WRITE, Upload, type UploadListener } from './upload.js'

const METHODS_WITH_CONTENT = ['POST', 'PUT', 'PATCH']

/** Sorts a request's headers into those that are sent as they are, and those that steer the codec. */
export function toOutgoing(chain: Chain, forwardProxy: HttpHeaders | undefined, listener: UploadListener): Outgoing {
  const { request } = chain
  const { method, origin, body } = request
  const scheme = origin.startsWith('https') ? 'https' : 'http'
  const fields: string[] = []
  let host: string | undefined
  let proxyAuthorization = forwardProxy?.get('proxy-authorization')
  let contentLength = body?.contentLength
  let upgrade: string | undefined
  let closesConnection = false
  let expectsContinue = false

  const all = request.headers.toFlat()
  for (let i = 0; i < all.length; i += 2) {
    const name = all[i] as string
    const value = all[i + 1] as string
    switch (name.toLowerCase()) {
      case 'host':
        host = value
        break
      case 'content-length':
        // Only a stream of unknown length takes the header's word for it.
        if (body && contentLength === undefined) contentLength = parseLength(value, chain)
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
  // On any other route the origin would read it.
  if (forwardProxy && proxyAuthorization) fields.push('proxy-authorization', proxyAuthorization)
  const hopByHop = forwardProxy && addProxyHeaders(fields, forwardProxy, request.headers)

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
    host: host ?? origin.slice(`${scheme}://`.length),
    target,
    fields,
    hopByHop,
    upgrade,
    closesConnection,
    expectsContinue,
    contentLength,
    body: content,
  }
}

/** Gives the names that it added. One that the request has too is left out: a proxy could not drop just the one. */
function addProxyHeaders(fields: string[], forProxy: HttpHeaders, own: HttpHeaders): string[] | undefined {
  const added = forProxy.filter((name) => name !== 'proxy-authorization' && !own.has(name))
  fields.push(...added.toFlat())
  return added.size > 0 ? [...added].map(([name]) => name) : undefined
}

function parseLength(value: string, { request }: Chain): number {
  if (/^\d{1,15}$/.test(value)) return Number(value)
  throw new UsageError('Content-Length must be a whole number of bytes', { code: 'INVALID_HEADER', request })
}
