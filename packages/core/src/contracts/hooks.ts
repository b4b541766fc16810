import type { Cancellation } from '../call/cancellation.js'
import type { Chain } from '../call/interceptor.js'
import type { HttpRequest } from '../message/request.js'
import type { HttpResponse } from '../message/response.js'

/**
 * Answers a 401, or a proxy's 407, with the request to send instead: usually `response.request` with credentials.
 * `undefined` gives up, and the caller gets the response. `response.priorResponse` shows what was already tried.
 */
export type Authenticator = (
  response: HttpResponse,
  context: {
    /** Fires when the call is canceled or runs out of time. Use it to cut short a wait for credentials. */
    readonly cancellation: Cancellation
  },
) => HttpRequest | undefined | Promise<HttpRequest | undefined>

/** Keeps cookies between calls. `CookieStore` from `wirecall/cookies` is one. */
export interface CookieJar {
  /** The value of the `Cookie` header for `url`, if any. */
  load(url: URL): string | undefined | Promise<string | undefined>
  /** Takes the `Set-Cookie` values of a response from the network. */
  save(url: URL, setCookies: readonly string[]): void | Promise<void>
}

/** What a client needs of a cache, such as `HttpCache`. It sees requests and bodies as they are on the wire. */
export interface ResponseCache {
  /** Answers from the cache, or proceeds and may store the response. */
  intercept(chain: Chain): HttpResponse | Promise<HttpResponse>
  /** Resolves when every fully read response is stored. */
  flush?(): Promise<void>
}
