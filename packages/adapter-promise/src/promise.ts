import { type ApiResponse, bodyOf, type CallAdapter, type ReturnKind } from '@wirecall/core'

export interface PromiseKind extends ReturnKind {
  returns: Promise<this['body']>
}

/** Methods give the body. A response outside 2xx rejects with an `HttpError`. */
export const promise: CallAdapter<PromiseKind> = {
  // `await`, not `then`, so that an error's stack leads back to the caller.
  adapt: async (call) => bodyOf(await call.execute()),
}

export interface ResponseKind extends ReturnKind {
  returns: Promise<ApiResponse<this['body'], this['errors'], this['bodies']>>
}

/** Methods give status and headers beside the body, for any status. They reject if there is no usable response. */
export const response: CallAdapter<ResponseKind> = {
  adapt: (call) => call.execute(),
}
