import type { BodyEnd } from '../body/body-source.js'
import { type Progress, type ProgressListener, progressObserver } from '../body/progress.js'
import { CanceledError, UsageError } from '../errors.js'
import type { HttpRequest } from '../message/request.js'
import type { HttpResponse } from '../message/response.js'
import type { Timeouts } from '../timeouts.js'
import { runCallback } from '../warn.js'
import type { Call, Callback } from './call.js'
import { CallInterceptors } from './call-interceptors.js'
import { captureContext, type InContext } from './caller-context.js'
import { Cancellation } from './cancellation.js'
import { Deadline } from './deadline.js'
import { type Emit, type EventListener, emitTo } from './event-listener.js'
import type { Interceptor } from './interceptor.js'
import { checkInterceptors, InterceptorChain } from './interceptor-chain.js'
import { Leftovers } from './leftovers.js'
import { onAbort } from './on-abort.js'
import { supervise } from './supervise.js'

/** What makes an `InterceptorCall` the call of one engine or another. */
export interface CallEngine {
  /** The last one answers without proceeding. */
  readonly stages: readonly Interceptor[]
  /** How many of the first stages are users' interceptors. A response that they leave open is closed with the call. */
  readonly interceptorCount?: number
  /** Whether users' interceptors also run below the stages, so that their responses need closing too. */
  readonly hasNetworkInterceptors?: boolean
  /** The timeouts for a request that sets none of its own. */
  readonly timeouts: Timeouts
  /** They are told of each call's events. */
  readonly eventListeners?: readonly EventListener[]
  /** Told of each call as it starts. It may throw to refuse the call. */
  track?(call: Call): CallTracking
}

/** Follows one call through the rest of its life. */
export interface CallTracking {
  /** The call has its response, or has failed. */
  onOutcome(): void
  /** Its body has ended too. */
  onEnd(): void
}

/** A call that runs a list of interceptors, under a deadline and a signal. Any `CallFactory` can be built on it. */
export class InterceptorCall implements Call {
  readonly request: HttpRequest
  readonly #engine: CallEngine
  readonly #cancellation = new Cancellation()
  readonly #emit: Emit | undefined
  #isExecuted = false
  #isCanceled = false
  #hasEnded = false
  #deadline: Deadline | undefined
  #stopWatchingSignal: (() => void) | undefined
  #tracking: CallTracking | undefined
  #isStreaming = false
  #leftovers: Leftovers | undefined
  #inContext: InContext | undefined

  constructor(engine: CallEngine, request: HttpRequest) {
    if (typeof request?.target !== 'string')
      throw new UsageError('newCall() needs an HttpRequest: new HttpRequest(url)')
    this.request = request
    this.#engine = engine
    const emit = engine.eventListeners?.length ? emitTo(engine.eventListeners, this) : undefined
    this.#emit = emit && ((name, ...details) => this.#run(() => emit(name, ...details)))
  }

  get isExecuted(): boolean {
    return this.#isExecuted
  }

  get isCanceled(): boolean {
    return this.#isCanceled || (!this.#hasEnded && this.request.signal?.aborted === true)
  }

  execute(): Promise<HttpResponse> {
    try {
      const outcome = this.#start()
      const { onDownloadProgress } = this.request
      return onDownloadProgress ? outcome.then((response) => this.#observe(response, onDownloadProgress)) : outcome
    } catch (error) {
      return Promise.reject(error)
    }
  }

  enqueue(callback: Callback<HttpResponse>): void {
    if (this.#isExecuted) throw this.#alreadyExecuted()
    if (!callback?.onResponse && !callback?.onFailure) throw new UsageError('enqueue() takes { onResponse, onFailure }')
    this.execute().then(
      (response) => runCallback('onResponse', () => closeOnThrow(response, callback)),
      (error: unknown) => runCallback('onFailure', () => callback.onFailure(error)),
    )
  }

  cancel(): void {
    this.#cancel('the call was canceled')
  }

  clone(): Call {
    return new InterceptorCall(this.#engine, this.request)
  }

  #start(): Promise<HttpResponse> {
    if (this.#isExecuted) throw this.#alreadyExecuted()
    const { request } = this
    const { timeouts, stages, interceptorCount = 0, hasNetworkInterceptors } = this.#engine
    const own = checkOwnInterceptors(request)
    const cancellation = this.#cancellation
    const emit = this.#emit
    const leftovers = own || interceptorCount > 0 || hasNetworkInterceptors ? new Leftovers() : undefined
    this.#leftovers = leftovers
    this.#isExecuted = true
    if (emit || leftovers || request.onDownloadProgress) this.#inContext = captureContext()
    emit?.('callStart')

    if (request.signal) this.#watch(request.signal)
    const milliseconds = request.timeouts?.call ?? timeouts.call
    if (milliseconds) this.#deadline = new Deadline(milliseconds, request, cancellation)

    const scope = {
      stages: own ? [...own, ...stages] : stages,
      interceptorCount: interceptorCount + (own?.length ?? 0),
      leftovers,
      call: this,
      cancellation,
      emit,
      clientTimeouts: timeouts,
      chainTimeouts: undefined,
    }
    // Or a new call that an interceptor makes of this request would run them again.
    const chain = new InterceptorChain(scope, 0, own ? request.withTag(CallInterceptors, []) : request)
    return supervise(cancellation, {
      start: () => this.#proceed(chain),
      onStreaming: () => this.#stream(),
      onEnd: (end) => this.#end(end),
    })
  }

  #proceed(chain: InterceptorChain): Promise<HttpResponse> {
    try {
      this.#tracking = this.#engine.track?.(this)
    } catch (error) {
      return Promise.reject(error)
    }
    return chain.proceed(chain.request)
  }

  #watch(signal: AbortSignal): void {
    this.#stopWatchingSignal = onAbort(signal, () => this.#cancel('its signal was aborted', signal.reason))
  }

  #observe(response: HttpResponse, listener: ProgressListener): HttpResponse {
    const report = (progress: Progress) => this.#run(() => runCallback('A progress listener', () => listener(progress)))
    if (!response.body.isUsed) response.body.observe(progressObserver(report, response.body.contentLength))
    return response
  }

  #cancel(problem: string, cause?: unknown): void {
    if (this.#isCanceled) return
    this.#isCanceled = true
    if (this.#hasEnded) return
    this.#emit?.('canceled')
    const { request } = this
    const reason = new CanceledError(problem, { request, phase: this.#cancellation.phase, cause })
    this.#run(() => this.#cancellation.cancel(reason))
  }

  /** For what calls back into user code. */
  #run(work: () => void): void {
    if (this.#inContext) this.#inContext(work)
    else work()
  }

  #stream(): void {
    this.#isStreaming = true
    this.#deadline?.unref()
    this.#tracking?.onOutcome()
  }

  #end(end: BodyEnd): void {
    this.#hasEnded = true
    this.#deadline?.clear()
    this.#stopWatchingSignal?.()
    this.request.body?.discard?.()
    this.#leftovers?.close()
    if (end.state === 'failed') this.#emit?.('callFailed', end.error)
    else this.#emit?.('callEnd')
    if (!this.#isStreaming) this.#tracking?.onOutcome()
    this.#tracking?.onEnd()
  }

  #alreadyExecuted(): UsageError {
    return new UsageError('this call has already run. Use call.clone() to run it again', { request: this.request })
  }
}

function checkOwnInterceptors(request: HttpRequest): Interceptor[] | undefined {
  const own = request.tag(CallInterceptors)
  return own?.length ? checkInterceptors('interceptors', own) : undefined
}

async function closeOnThrow(response: HttpResponse, callback: Callback<HttpResponse>): Promise<void> {
  try {
    await callback.onResponse(response)
  } catch (error) {
    response.close()
    throw error
  }
}
