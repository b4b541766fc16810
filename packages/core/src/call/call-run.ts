import type { BodyEnd } from '../body/body-source.js'
import type { HttpResponse } from '../message/response.js'
import type { CallEngine, CallTracking } from './call-engine.js'
import { Deadline } from './deadline.js'
import type { Chain } from './interceptor.js'
import type { Leftovers } from './leftovers.js'
import type { Supervisor } from './supervise.js'

/** What a call holds from its start to the end of its body, and gives back then. */
export class CallRun implements Supervisor {
  hasEnded = false
  readonly #engine: CallEngine
  readonly #chain: Chain
  readonly #leftovers: Leftovers | undefined
  readonly #stopWatchingSignal: (() => void) | undefined
  readonly #deadline: Deadline | undefined
  #tracking: CallTracking | undefined
  #isStreaming = false

  constructor(engine: CallEngine, chain: Chain, leftovers?: Leftovers, stopWatchingSignal?: () => void) {
    const { request } = chain.call
    const milliseconds = request.timeouts?.call ?? engine.timeouts.call
    this.#engine = engine
    this.#chain = chain
    this.#leftovers = leftovers
    this.#stopWatchingSignal = stopWatchingSignal
    this.#deadline = milliseconds ? new Deadline(milliseconds, request, chain.cancellation) : undefined
  }

  start(): Promise<HttpResponse> {
    const chain = this.#chain
    try {
      this.#tracking = this.#engine.track?.(chain.call)
    } catch (error) {
      return Promise.reject(error)
    }
    return chain.proceed(chain.request)
  }

  onStreaming(): void {
    this.#isStreaming = true
    this.#deadline?.unref()
    this.#tracking?.onOutcome()
  }

  onEnd(end: BodyEnd): void {
    const { request, emit } = this.#chain
    this.hasEnded = true
    this.#deadline?.clear()
    this.#stopWatchingSignal?.()
    request.body?.discard?.()
    this.#leftovers?.close()
    if (end.state === 'failed') emit?.('callFailed', end.error)
    else emit?.('callEnd')
    if (!this.#isStreaming) this.#tracking?.onOutcome()
    this.#tracking?.onEnd()
  }
}
