import {
  type ApiResponse,
  bodyOf,
  type Call,
  type CallAdapter,
  type Callback,
  type CallbackReturnKind,
  UsageError,
} from '@wirecall/core'

/** What a method returns under `callback` or `callbacks`: the way to stop its call. */
export interface CallHandle {
  /** Cancels the call. Unless the callback has already run, it will get a `CanceledError`. */
  cancel(): void
}

/** The types of a method under the `callback` adapter. */
export interface CallbackKind extends CallbackReturnKind {
  /** Gets an error, or `null` and the body. A status outside 2xx is an `HttpError`. */
  callback: (error: Error | null, body: this['body']) => void
  /** A handle that can cancel the call. */
  returns: CallHandle
}

/**
 * Methods take a Node-style `(error, body)` callback, which runs once and never before the method returns.
 *
 * @example
 * ```ts
 * import { createApi, defineService, get, text } from 'wirecall'
 * import { callback } from 'wirecall/adapter-callback'
 *
 * const Site = defineService('Site', { robots: get('robots.txt', { response: text() }) })
 * const site = createApi(Site, { baseUrl: 'https://example.com', adapter: callback })
 * site.robots((error, body) => console.log(error ?? body))
 * ```
 */
export const callback: CallAdapter<CallbackKind> = {
  takesCallback: true,
  adapt(call, endpoint, done) {
    if (typeof done !== 'function') throw new UsageError(`${endpoint.name}: the last argument must be a callback`)
    // User code may throw a falsy value, which would read as success.
    const fail = (error: unknown) =>
      (done as (error: unknown) => void)(error || new Error('the call failed', { cause: error }))
    return start(call, {
      onResponse(response) {
        let body: Parameters<typeof done>[1]
        try {
          body = bodyOf(response)
        } catch (error) {
          return fail(error)
        }
        return done(null, body)
      },
      onFailure: fail,
    })
  },
}

/** The types of a method under the `callbacks` adapter. */
export interface CallbacksKind extends CallbackReturnKind {
  /** `onResponse` gets a response of any status, and `onFailure` any other outcome. */
  callback: Callback<ApiResponse<this['body'], this['errors'], this['bodies']>>
  /** A handle that can cancel the call. */
  returns: CallHandle
}

/** Methods take `{ onResponse, onFailure }`. `onResponse` gets any status. One of them runs, once, and later. */
export const callbacks: CallAdapter<CallbacksKind> = {
  takesCallback: true,
  adapt(call, endpoint, handlers) {
    if (typeof handlers?.onResponse !== 'function' || typeof handlers.onFailure !== 'function') {
      throw new UsageError(`${endpoint.name}: the last argument must be { onResponse, onFailure }`)
    }
    return start(call, handlers)
  },
}

function start<T>(call: Call<T>, handlers: Callback<T>): CallHandle {
  call.enqueue(handlers)
  return { cancel: () => call.cancel() }
}
