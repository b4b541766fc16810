import { ResponseBody } from '../body/response-body.js'
import { Cancellation } from '../call/cancellation.js'
import type { Chain, Interceptor } from '../call/interceptor.js'
import { TimeoutError, UsageError } from '../errors.js'
import type { HttpResponse } from '../message/response.js'
import { processHooks } from './process-hooks.js'
import type { Transport } from './transport.js'

/** The ways in which an engine can make an exchange. */
export interface Network {
  /** Uses the engine's own connections, by way of `interceptors`. */
  readonly send: Interceptor
  /** The same without `interceptors`, for a transport that proceeds: they have run by then. */
  readonly sendBare?: Interceptor
  readonly interceptors?: readonly Interceptor[]
  readonly transport?: Transport
}

/** An engine's last stage: the process's hooks, then a transport if there is one, and else the engine's own network. */
export function networkStage({ send, sendBare = send, interceptors = [], transport: own }: Network): Interceptor {
  const hooks = processHooks()
  return (chain) => {
    const transport = hooks.transport ?? own
    if (!transport && hooks.interceptors.length === 0) return send(chain)
    const rest = transport ? [...interceptors, (last: Chain) => sendBy(transport, last), sendBare] : [send]
    // Raced, so that a stage that hangs cannot keep the call's slot after a cancel.
    return chain.cancellation.race(
      chain.withConnection(undefined, [...hooks.interceptors, ...rest]).proceed(chain.request),
    )
  }
}

async function sendBy(transport: Transport, chain: Chain): Promise<HttpResponse> {
  const { request, timeouts } = chain
  const { read } = timeouts
  const cancellation = read ? new Cancellation(chain.cancellation) : chain.cancellation
  if (read) chain.cancellation.onCancel((reason) => cancellation.cancel(reason))
  const timed = <T>(work: Promise<T>): Promise<T> => {
    if (!read) return work
    const expire = () => cancellation.cancel(new TimeoutError('read', read, { request, phase: cancellation.phase }))
    const timer = setTimeout(expire, read)
    return cancellation.race(work).finally(() => clearTimeout(timer))
  }

  cancellation.phase = 'waiting'
  const answer = Promise.resolve(transport.send(read ? chain.withCancellation(cancellation) : chain))
  // A transport does not say when a streamed upload is over, and until then the server may rightly be silent.
  let response = await (request.body && !request.body.content ? answer : timed(answer))
  if (typeof response?.withoutBody !== 'function') {
    throw new UsageError(`the transport ${transport.name} returned no HttpResponse`, { request })
  }
  if (cancellation.reason) response.close()
  cancellation.throwIfCanceled()
  cancellation.phase = 'reading'
  if (read && !response.body.buffered && !response.body.isUsed) {
    const source = response.body.source()
    const body = new ResponseBody({ read: () => timed(source.read()), close: source.close }, response.body.context)
    response = response.with({ body })
  }
  // The cookie jar and the cache go by this mark.
  return response.networkResponse ? response : response.with({ networkResponse: 'self' })
}
