import type { ApiResult, CallAdapter, ReturnKind } from '@wirecall/core'

export interface ResultKind extends ReturnKind {
  returns: Promise<ApiResult<this['body'], this['errors'], this['bodies']>>
}

/** Methods never reject. What they give narrows on `ok` and `status`. */
export const result: CallAdapter<ResultKind> = {
  async adapt(call) {
    try {
      return await call.execute()
    } catch (error) {
      return { ok: false, status: undefined, error }
    }
  },
}
