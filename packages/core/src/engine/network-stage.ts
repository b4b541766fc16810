import type { BodySource } from '../body/body-source.js'
import { mapBody } from '../body/request-body.js'
import { ResponseBody } from '../body/response-body.js'
import { Cancellation } from '../call/cancellation.js'
import type { Chain, Interceptor } from '../call/interceptor.js'
import { applyLastChanges, LastChanges } from '../call/last-changes.js'
import { processHooks, type Transport } from '../contracts/transport.js'
import { TimeoutError, UsageError } from '../errors.js'
import { HAS_PROCESS } from '../host.js'
import { refuseFetchInit } from '../message/fetch-init.js'
import type { HttpResponse } from '../message/response.js'
import { MAX_DELAY } from '../timeouts.js'
import type { EngineOptions, Network } from './options.js'
import { guardHiddenRedirects } from './redirect.js'

/** A transport may take a body whole and send it out of our sight. Its answer gets one more read timeout for this much. */
const UNSEEN_UPLOAD_STEP = 1024 * 1024

/** The last stage: a request's last changes, the process's hooks, the network interceptors, and then a transport. */
export function networkStage(
  options: EngineOptions,
  network: Network,
  interceptors: readonly Interceptor[],
): Interceptor {
  const hooks = processHooks()
  const stagesOf = (transport: Transport): Interceptor[] => [
    ...(transport.hidesRedirects ? [(chain: Chain) => guardHiddenRedirects(chain, options)] : []),
    ...(transport.keepsTimeouts ? [] : [timeReads]),
    (chain) => sendBy(transport, chain),
  ]
  const own = [...stagesOf(network.transport), refuse]
  const connect = network.connect?.(interceptors)
  const stage: Interceptor = (chain) => {
    // A dispatcher has made them already, since it must know how long they take.
    if (chain.request.tag(LastChanges)?.length) {
      return Promise.resolve(applyLastChanges(chain)).then(chain.withConnection(undefined, [stage]).proceed)
    }
    const other = hooks.transport ?? options.transport
    const usesPool = HAS_PROCESS && connect && !other
    if (usesPool && chain.request.fetchInit) refuseFetchInit(chain.request)
    if (usesPool && hooks.interceptors.length === 0) return connect(chain)
    const rest = usesPool ? [connect] : [...interceptors, ...(other ? stagesOf(other) : []), ...own]
    // Raced, so that a stage that hangs cannot keep the call's slot after a cancel.
    return chain.cancellation.race(
      chain.withConnection(undefined, [...hooks.interceptors, ...rest]).proceed(chain.request),
    )
  }
  return stage
}

function refuse({ request }: Chain): never {
  throw new UsageError('this request needs a socket, as an upgrade does', { code: 'NEEDS_NODE', request })
}

async function sendBy(transport: Transport, chain: Chain): Promise<HttpResponse> {
  const { request, cancellation } = chain
  cancellation.phase = 'waiting'
  const response = await transport.send(chain)
  if (typeof response?.withoutBody !== 'function') {
    throw new UsageError(`the transport ${transport.name} returned no HttpResponse`, { request })
  }
  if (cancellation.reason) response.close()
  cancellation.throwIfCanceled()
  cancellation.phase = 'reading'
  // The cookie jar and the cache go by this mark.
  return response.networkResponse ? response : response.with({ networkResponse: 'self' })
}

/** Runs the read timeout for a transport that does not: on its answer, and then on each read of the body. */
async function timeReads(chain: Chain): Promise<HttpResponse> {
  const { request } = chain
  const { body } = request
  const { read } = chain.timeouts
  if (!read) return chain.proceed(request)
  const cancellation = new Cancellation(chain.cancellation)
  chain.cancellation.onCancel((reason) => cancellation.cancel(reason))
  const expire = () => cancellation.cancel(new TimeoutError('read', read, { request, phase: cancellation.phase }))
  let timer: ReturnType<typeof setTimeout> | undefined
  let hasAnswer = false
  const awaitAnswer = (isTimed: boolean) => {
    if (hasAnswer) return
    clearTimeout(timer)
    const allowed = read * (1 + Math.floor((body?.contentLength ?? 0) / UNSEEN_UPLOAD_STEP))
    if (isTimed) timer = setTimeout(expire, Math.min(allowed, MAX_DELAY))
  }
  // While the transport waits for the caller's own stream, the server may rightly be silent.
  const watch = (source: BodySource) => ({
    read() {
      awaitAnswer(false)
      return source.read().finally(() => awaitAnswer(true))
    },
    close: () => source.close(),
  })

  awaitAnswer(true)
  const watched = body && !body.content ? request.with({ body: mapBody(body, watch) }) : request
  const response = await cancellation.race(chain.withCancellation(cancellation).proceed(watched)).finally(() => {
    awaitAnswer(false)
    hasAnswer = true
  })
  if (response.body.buffered || response.body.isUsed) return response
  const source = response.body.source()
  const timed = () => {
    timer = setTimeout(expire, read)
    return cancellation.race(source.read()).finally(() => clearTimeout(timer))
  }
  return response.with({ body: new ResponseBody({ read: timed, close: source.close }, response.body.context) })
}
