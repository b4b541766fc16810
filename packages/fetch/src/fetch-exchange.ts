import {
  type Chain,
  HttpHeaders,
  type HttpRequest,
  HttpResponse,
  NetworkError,
  streamSource,
  UsageError,
} from '@wirecall/core'
import { contentTypeToSet, HiddenRedirect } from '@wirecall/core/internal'
import { FetchUpload } from './fetch-upload.js'
import { fromFetchError } from './from-fetch-error.js'

/** Any function that can stand for `fetch`. */
export type AnyFetch = (url: string, init: RequestInit) => Promise<Response>

/** What is passed to every fetch, such as `{ credentials: 'include' }`. */
export type SharedInit = Omit<RequestInit, 'method' | 'headers' | 'body' | 'signal' | 'redirect'>

interface FetchSettings {
  readonly init?: SharedInit
  readonly maxBufferedBytes?: number
}

/** Fetch sets these itself, and fails on some. */
const OF_THE_CONNECTION = ['connection', 'content-length', 'expect', 'keep-alive', 'transfer-encoding']
const DECODED_BY_FETCH = /^(?:x-gzip|gzip|deflate|br|zstd)$/i

/** Calls `fetch` once. */
export async function fetchExchange(
  fetch: AnyFetch,
  { request, cancellation }: Pick<Chain, 'request' | 'cancellation'>,
  redirect: 'follow' | 'manual',
  { init, maxBufferedBytes }: FetchSettings,
): Promise<HttpResponse> {
  if (request.body && request.method === 'GET') throw new UsageError('fetch cannot send a GET with a body', { request })
  const upload = new FetchUpload(request, cancellation)
  const fail = (error: unknown): never => {
    cancellation.throwIfCanceled()
    upload.throwIfFailed()
    throw fromFetchError(error, request, cancellation.phase)
  }

  const type = contentTypeToSet(request)
  const headers = (type ? request.headers.with('content-type', type) : request.headers).without(...OF_THE_CONNECTION)
  const body = await upload.prepare()
  cancellation.phase = 'waiting'
  const sentAt = Date.now()
  const { signal } = cancellation
  const response = await fetch(request.origin + request.target, {
    ...init,
    ...body,
    method: request.method,
    headers: [...headers],
    signal,
    redirect,
  }).catch(fail)
  cancellation.phase = 'reading'
  upload.finish()

  const source = response.body && streamSource(response.body)
  if (response.status === 0) {
    source?.close()
    const problem = 'the browser hides this response. Let it follow redirects, and do not use the mode no-cors'
    throw new NetworkError(problem, { code: 'OPAQUE_RESPONSE', request, permanent: true })
  }
  const received = HttpHeaders.fromReceived([...response.headers].flat())
  return new HttpResponse({
    request: response.redirected ? afterHiddenRedirect(request, response.url) : request,
    status: response.status,
    message: response.statusText,
    // Fetch decodes the body, yet keeps the headers that describe it as encoded.
    headers: source && wasDecoded(received) ? received.without('content-encoding', 'content-length') : received,
    body: source ? { read: () => source.read().catch(fail), close: source.close } : undefined,
    maxBufferedBytes,
    sentAt,
  })
}

function afterHiddenRedirect(request: HttpRequest, url: string): HttpRequest {
  return request.with({ url, tags: [HiddenRedirect.of(true)] })
}

function wasDecoded(headers: HttpHeaders): boolean {
  const codings = headers.get('content-encoding')?.split(',')
  return codings?.every((coding) => DECODED_BY_FETCH.test(coding.trim())) === true
}
