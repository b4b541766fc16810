import type { HttpRequest } from '../message/request.js'
import type { HttpResponse } from '../message/response.js'

/** Receives the outcome of `Call.enqueue`. Exactly one of its functions is called, once. */
export interface Callback<T> {
  /** Called when the server has answered, whatever the status. */
  onResponse(response: T): void
  /** Called when there is no usable response, as after a network failure, a timeout or a cancel. */
  onFailure(error: unknown): void
}

/** One request, ready to run once. It has exactly one outcome. */
export interface Call<T = HttpResponse> {
  /** The request as it was given, before any interceptor changed it. */
  readonly request: HttpRequest
  /** Whether `execute` or `enqueue` has been called. A call runs only once; `clone` makes another. */
  readonly isExecuted: boolean
  /** Whether `cancel` was called, or the request's signal was aborted. */
  readonly isCanceled: boolean
  /** Runs the call. It resolves for any status, and rejects only when there is no usable response. */
  execute(): Promise<T>
  /** Runs the call, and later calls one of the two functions, once. */
  enqueue(callback: Callback<T>): void
  /** Fails the call at once, or its body if that is still arriving. The same as aborting the request's signal. */
  cancel(): void
  /** A new call for the same request, neither executed nor canceled. */
  clone(): Call<T>
}

/** What a service needs of an engine. */
export interface CallFactory {
  /** Prepares a call. Nothing is sent until you execute or enqueue it. */
  newCall(request: HttpRequest): Call<HttpResponse>
}
