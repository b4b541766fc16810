import {
  type ApiResponse,
  bodyOf,
  type Call,
  type CallAdapter,
  type Callback,
  type CallbackReturnKind,
  UsageError,
} from '@wirecall/core'

export interface CallHandle {
  /** Unless the callback has already run, it will get a `canceled` error. */
  cancel(): void
}

export interface CallbackKind extends CallbackReturnKind {
  callback: (error: Error | null, body: this['body']) => void
  returns: CallHandle
}

/** Methods take a Node-style `(error, body)` callback, which runs once and never before the method returns. */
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

export interface CallbacksKind extends CallbackReturnKind {
  callback: Callback<ApiResponse<this['body'], this['errors'], this['bodies']>>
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
