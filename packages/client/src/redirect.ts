import { Credentials, type HttpRequest, type HttpResponse, isSecretHeader } from '@wirecall/core'
import { redirectOf } from '@wirecall/core/internal'
import type { HttpClientOptions } from './options.js'

// Lists of what may go, not of what may not: nobody can know the name of every API's key header.
const HARMLESS_FAMILY = /^(?:accept|content|if|want|upload)(?:-|$)/
const HARMLESS_HEADERS = [
  'cache-control',
  'connection',
  'depth',
  'destination',
  'digest',
  'expect',
  'idempotency-key',
  'last-event-id',
  'max-forwards',
  'overwrite',
  'pragma',
  'prefer',
  'priority',
  'range',
  'repr-digest',
  'sec-websocket-extensions',
  'sec-websocket-key',
  'sec-websocket-version',
  'soapaction',
  'te',
  'tus-resumable',
  'upgrade',
  'user-agent',
  'x-http-method',
  'x-http-method-override',
  'x-method-override',
]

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
  const next = redirectOf(request, response)
  if (!next) return undefined
  const [from, to] = [request.url, next.url]
  if (to.protocol !== from.protocol && options.followSchemeRedirects === false) return undefined
  if (isSameAudience(from, to)) return next
  return next.with({ headers: next.headers.filter(mayCrossTo(to.origin, request, options)) })
}

function mayCrossTo(origin: string, request: HttpRequest, { crossOriginHeaders = [] }: HttpClientOptions) {
  const toLower = (names: readonly string[]) => names.map((name) => name.toLowerCase())
  const credentials = request.tag(Credentials) ?? []
  const listed = credentials.filter((credential) => credential.in === 'header' && credential.origins?.includes(origin))
  const allowed = toLower([...crossOriginHeaders, ...listed.map(({ name }) => name)])
  const marked = toLower(request.secretNames)
  return (name: string) =>
    allowed.includes(name) ||
    (!marked.includes(name) && !isSecretHeader(name) && (HARMLESS_HEADERS.includes(name) || HARMLESS_FAMILY.test(name)))
}
