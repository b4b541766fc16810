import type { Connection } from '../message/connection.js'
import type { HttpRequest } from '../message/request.js'
import type { HttpResponse } from '../message/response.js'
import type { Timeouts } from '../timeouts.js'
import type { Call } from './call.js'
import type { Cancellation } from './cancellation.js'
import type { Emit } from './event-listener.js'

/**
 * A stage of a call. It may change the request, change the response, answer by itself, or proceed again after closing
 * the last response.
 *
 * @example
 * ```ts
 * import { HttpClient, type Interceptor } from 'wirecall'
 *
 * const versioned: Interceptor = (chain) => chain.proceed(chain.request.withHeader('api-version', '2'))
 * const client = new HttpClient({ interceptors: [versioned] })
 * ```
 */
export type Interceptor = (chain: Chain) => HttpResponse | Promise<HttpResponse>

/** What an interceptor is given: the request so far, and the way on to the stages after it. */
export interface Chain {
  /** The request as the stages before this one left it. */
  readonly request: HttpRequest
  /** The call that this stage is a part of. Its `request` is the original one. */
  readonly call: Call
  /** Fires on cancel and on the call timeout. Use it to cut short whatever an interceptor waits for. */
  readonly cancellation: Cancellation
  /**
   * The timeouts that were set. An interceptor's override the request's, which override the client's. Defaults are not
   * filled in.
   */
  readonly timeouts: Timeouts
  /** The connection that will carry the request. Only a network interceptor has one. */
  readonly connection: Connection | undefined
  /** Sends an event to the call's listeners; `undefined` when it has none. */
  readonly emit: Emit | undefined
  /** Sends `request` through the later stages. Close the response before you proceed again. */
  proceed(request: HttpRequest): Promise<HttpResponse>
  /**
   * A chain with these timeouts. `call` here bounds each `proceed`, to the end of its body, within the deadline of the
   * whole call.
   */
  withTimeouts(timeouts: Timeouts): Chain
  /** For work that is shared between calls or outlives this one: the later stages obey `cancellation` alone. */
  withCancellation(cancellation: Cancellation): Chain
  /** A chain that sends no events, for background work that the call's listeners should not take for the call's own. */
  withoutEvents(): Chain
  /** For an engine's connect stage. `stages` replace those that would follow, and the last of them must answer. */
  withConnection(connection: Connection | undefined, stages?: readonly Interceptor[]): Chain
}
