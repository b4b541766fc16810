import { type ApiResponse, bodyOf, type CallAdapter, type ReturnKind } from '@wirecall/core'

/** The type of a method under the `promise` adapter. */
export interface PromiseKind extends ReturnKind {
  /** A promise of the body, which rejects for a status outside 2xx. */
  returns: Promise<this['body']>
}

/** The adapter whose methods give a promise of the body. A response outside 2xx rejects with an `HttpError`. */
export const promise: CallAdapter<PromiseKind> = {
  adapt: (call) => call.execute().then(bodyOf),
}

/** The type of a method under the `response` adapter. */
export interface ResponseKind extends ReturnKind {
  /** A promise of the response, whatever its status. */
  returns: Promise<ApiResponse<this['body'], this['errors'], this['bodies']>>
}

/**
 * The adapter whose methods give the status and headers beside the body, for any status. They reject if there is no
 * usable response.
 */
export const response: CallAdapter<ResponseKind> = {
  adapt: (call) => call.execute(),
}
