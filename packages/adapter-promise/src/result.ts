import type { ApiResult, CallAdapter, ReturnKind } from '@wirecall/core'

/** The type of a method under the `result` adapter. */
export interface ResultKind extends ReturnKind {
  /** A promise of the outcome, which never rejects. */
  returns: Promise<ApiResult<this['body'], this['errors'], this['bodies']>>
}

/**
 * The adapter whose methods never reject. Test `ok` and `status` on what they give, to learn its type.
 *
 * @example
 * ```ts
 * import { createApi, defineService, get, result, text } from 'wirecall'
 *
 * const Site = defineService('Site', { robots: get('robots.txt', { response: text() }) })
 * const outcome = await createApi(Site, { baseUrl: 'https://example.com', adapter: result }).robots()
 * console.log(outcome.ok ? outcome.body : outcome.error)
 * ```
 */
export const result: CallAdapter<ResultKind> = {
  async adapt(call) {
    try {
      return await call.execute()
    } catch (error) {
      return { ok: false, status: undefined, error }
    }
  },
}
