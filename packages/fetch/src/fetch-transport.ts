import { type Transport, UsageError } from '@wirecall/core'
import { checkOptions } from '@wirecall/core/internal'
import { type AnyFetch, fetchExchange, type SharedInit } from './fetch-exchange.js'

/** The options of `fetchTransport`. */
export interface FetchTransportOptions {
  /**
   * The function that sends each request.
   *
   * @default whatever `globalThis.fetch` is at that moment
   */
  readonly fetch?: AnyFetch
  /** Passed to every fetch. */
  readonly init?: SharedInit
}

/**
 * Has a client make its exchanges with `fetch`, so that msw, nock and whatever else stands in for fetch can answer.
 *
 * @example
 * ```ts
 * import { HttpClient } from 'wirecall'
 * import { fetchTransport } from 'wirecall/fetch'
 *
 * const client = new HttpClient({ transport: fetchTransport() })
 * ```
 */
export function fetchTransport(options: FetchTransportOptions = {}): Transport {
  if (typeof options === 'function') throw new UsageError('fetchTransport() takes options, such as { fetch }')
  checkOptions('fetchTransport()', options, ['fetch', 'init'])
  return {
    name: 'fetchTransport()',
    send(chain) {
      const { request, cancellation } = chain
      // Fetch cannot switch protocols.
      if (request.headers.has('upgrade')) return chain.proceed(request)
      // With no proxy of ours on the way, the server would read the proxy's credentials.
      let headers = request.headers.without('host', 'proxy-authorization')
      // Not every fetch decodes it, and none says whether it has.
      const accepted = headers.get('accept-encoding')
      if (accepted?.endsWith(', zstd')) headers = headers.with('accept-encoding', accepted.replace(', zstd', ''))
      const exchange = { request: request.with({ headers }), cancellation }
      return fetchExchange(options.fetch ?? globalThis.fetch, exchange, 'manual', options)
    },
  }
}
