import type { Connection } from '../message/connection.js'
import type { HttpRequest } from '../message/request.js'
import type { HttpResponse } from '../message/response.js'
import type { Timeouts } from '../timeouts.js'
import type { Call } from './call.js'
import type { Cancellation } from './cancellation.js'
import type { Emit } from './event-listener.js'

/**
 * A stage of a call. It may change the request, change the response, answer by itself, or proceed again after
 * closing the last response.
 *
 * ```ts
 * const versioned: Interceptor = (chain) => chain.proceed(chain.request.withHeader('api-version', '2'))
 * ```
 */
export type Interceptor = (chain: Chain) => HttpResponse | Promise<HttpResponse>

/** The stages after this one. */
export interface Chain {
  readonly request: HttpRequest
  readonly call: Call
  /** Fires on cancel and on the call timeout. Use it to cut short whatever an interceptor waits for. */
  readonly cancellation: Cancellation
  /** Those that were set, by the chain, else the request, else the client. Defaults are not filled in. */
  readonly timeouts: Timeouts
  /** Only in a network interceptor. */
  readonly connection: Connection | undefined
  /** Sends an event to the call's listeners; `undefined` when it has none. */
  readonly emit: Emit | undefined
  proceed(request: HttpRequest): Promise<HttpResponse>
  /** `call` here bounds each `proceed`, to the end of its body, within the deadline of the whole call. */
  withTimeouts(timeouts: Timeouts): Chain
  /** For work that is shared between calls or outlives this one: the later stages obey `cancellation` alone. */
  withCancellation(cancellation: Cancellation): Chain
  /** For work in the background, which the call's listeners should not take for the call's own. */
  withoutEvents(): Chain
  /** For an engine's connect stage. `stages` replace those that would follow, and the last of them must answer. */
  withConnection(connection: Connection | undefined, stages?: readonly Interceptor[]): Chain
}
