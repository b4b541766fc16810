import type { HttpRequest } from '../message/request.js'
import type { HttpResponse } from '../message/response.js'

export interface Callback<T> {
  onResponse(response: T): void
  onFailure(error: unknown): void
}

/** One request, ready to run once. It has exactly one outcome. */
export interface Call<T = HttpResponse> {
  readonly request: HttpRequest
  readonly isExecuted: boolean
  readonly isCanceled: boolean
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
  newCall(request: HttpRequest): Call<HttpResponse>
}
