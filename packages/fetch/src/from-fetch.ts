import {
  type CallFactory,
  type Chain,
  type EventListener,
  HttpHeaders,
  type HttpRequest,
  HttpResponse,
  type Interceptor,
  isSecretHeader,
  NetworkError,
  streamSource,
  UsageError,
} from '@wirecall/core'
import {
  checkCount,
  checkInterceptors,
  checkOptions,
  InterceptorCall,
  isRedirect,
  mergeTimeouts,
} from '@wirecall/core/internal'
import { FetchUpload } from './fetch-upload.js'

export interface FromFetchOptions {
  readonly interceptors?: readonly Interceptor[]
  /** Fetch shows no connection, so the call timeout is the only one. */
  readonly timeouts?: { readonly call?: number }
  /** Hears of each call's start, end, failure and cancel. */
  readonly eventListener?: EventListener | readonly EventListener[]
  /** `true` follows even where that may take a key header to another origin. A request can override it. */
  readonly followRedirects?: boolean
  readonly maxBufferedBytes?: number
  /** Passed to every fetch, such as `{ credentials: 'include' }`. */
  readonly init?: Omit<RequestInit, 'method' | 'headers' | 'body' | 'signal' | 'redirect'>
}

const OPTIONS = ['interceptors', 'timeouts', 'eventListener', 'followRedirects', 'maxBufferedBytes', 'init']

type AnyFetch = (url: string, init: RequestInit) => Promise<Response>

/**
 * A client made of `fetch`, for browsers and edge runtimes.
 *
 * ```ts
 * const services = new ServiceFactory({ baseUrl, client: fromFetch(fetch), converters: [jsonConverter()] })
 * ```
 */
export function fromFetch(fetch: AnyFetch = globalThis.fetch, options: FromFetchOptions = {}): CallFactory {
  if (typeof fetch !== 'function') throw new UsageError('fromFetch() takes a fetch function, then its options')
  checkOptions('fromFetch()', options, OPTIONS)
  if (options.maxBufferedBytes !== undefined) checkCount('maxBufferedBytes', options.maxBufferedBytes)
  const engine = {
    stages: [...checkInterceptors('interceptors', options.interceptors), (chain: Chain) => send(fetch, options, chain)],
    timeouts: mergeTimeouts(undefined, options.timeouts ?? {}),
    eventListeners: [options.eventListener ?? []].flat(),
  }
  return { newCall: (request) => new InterceptorCall(engine, request) }
}

async function send(fetch: AnyFetch, options: FromFetchOptions, { request, cancellation }: Chain) {
  // Fetch refuses it too, with the password in its message.
  if (!request.href.startsWith(`${request.origin}/`)) {
    throw new UsageError('fetch takes no credentials in a URL. Send an Authorization header', { request })
  }
  const upload = new FetchUpload(request, cancellation)
  const fail = (cause: unknown): never => {
    cancellation.throwIfCanceled()
    upload.throwIfFailed()
    const code = (cause as { cause?: { code?: string } } | undefined)?.cause?.code ?? 'FETCH_FAILED'
    const problem = `fetch failed (${code}). Check the network and, in a browser, the console for CORS errors`
    throw new NetworkError(problem, { code, request, phase: cancellation.phase, cause })
  }

  const follows = request.followRedirects ?? options.followRedirects
  const key = follows === undefined ? findKeyHeader(request) : undefined
  const redirect = follows === false || key ? 'manual' : 'follow'
  const type = request.headers.has('content-type') ? undefined : request.body?.contentType
  const init: RequestInit = {
    ...options.init,
    ...(await upload.prepare()),
    method: request.method,
    headers: [...(type ? request.headers.with('content-type', type) : request.headers)],
    signal: cancellation.signal,
    redirect,
  }
  cancellation.phase = 'waiting'
  const sentAt = Date.now()
  const response = await fetch(request.href, init).catch(fail)
  cancellation.phase = 'reading'
  upload.finish()

  const { status } = response
  const source = response.body && streamSource(response.body)
  if (status === 0 || (key && isRedirect(status))) {
    source?.close()
    const problem = key
      ? `it was redirected, and fetch would take its ${key} header to any origin. Set followRedirects: true to allow that`
      : 'the browser hides this response. Let it follow redirects, and do not use the mode no-cors'
    throw new NetworkError(problem, { code: key ? 'UNSAFE_REDIRECT' : 'OPAQUE_RESPONSE', request, permanent: true })
  }
  const headers = new HttpHeaders(response.headers)
  return new HttpResponse({
    request: response.redirected ? request.with({ url: response.url }) : request,
    status,
    message: response.statusText,
    // Fetch decodes the body, yet keeps the headers that describe it as encoded.
    headers:
      source && headers.has('content-encoding') ? headers.without('content-encoding', 'content-length') : headers,
    body: source ? { read: () => source.read().catch(fail), close: source.close } : undefined,
    maxBufferedBytes: options.maxBufferedBytes,
    sentAt,
  })
}

/** On a redirect to another origin, fetch leaves behind the standard credentials and no others. */
function findKeyHeader(request: HttpRequest): string | undefined {
  const marked = request.secretNames.map((name) => name.toLowerCase())
  const [key] = request.headers.filter(
    (name) => !/^(?:(?:proxy-)?authorization|cookie)$/.test(name) && (isSecretHeader(name) || marked.includes(name)),
  )
  return key?.[0]
}
