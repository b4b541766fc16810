import type { Chain } from '../call/interceptor.js'
import type { HttpResponse } from '../message/response.js'

/**
 * Takes the place of a client's connections. Interceptors, redirects, cookies, the cache and the dispatcher still run
 * above it.
 *
 * @example
 * ```ts
 * import { HttpClient, HttpResponse, type Transport } from 'wirecall'
 *
 * const offline: Transport = { name: 'offline', send: ({ request }) => new HttpResponse({ request, status: 503 }) }
 * const client = new HttpClient({ transport: offline })
 * ```
 */
export interface Transport {
  /** What errors call this transport. */
  readonly name: string
  /**
   * Set it if the transport reaches the network only through `chain.proceed`, or not at all. Without it, a client
   * refuses the transport when it has options for connections, such as an address guard, pins or a proxy.
   * @default false
   */
  readonly honoursConnectionOptions?: boolean
  /**
   * Makes one exchange: it follows no redirect, and a body that it leaves compressed keeps its `Content-Encoding`.
   * `chain.proceed(request)` sends as the client would have without this transport.
   */
  send(chain: Chain): HttpResponse | Promise<HttpResponse>
}
