import type { Timeouts } from '../timeouts.js'
import type { Call } from './call.js'
import type { EventListener } from './event-listener.js'
import type { Interceptor } from './interceptor.js'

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
