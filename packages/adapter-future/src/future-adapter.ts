import { bodyOf, type CallAdapter, type ReturnKind } from '@wirecall/core'
import { Future } from './future.js'

/** The type of a method under the `future` adapter. */
export interface FutureKind extends ReturnKind {
  /** A future of the body, whose call has already started. */
  returns: Future<this['body']>
}

/**
 * Methods start their call and give a `Future` of the body. A response outside 2xx fails it with an `HttpError`.
 *
 * @example
 * ```ts
 * import { createApi, defineService, get, text } from 'wirecall'
 * import { future } from 'wirecall/adapter-future'
 *
 * const Site = defineService('Site', { robots: get('robots.txt', { response: text() }) })
 * const site = createApi(Site, { baseUrl: 'https://example.com', adapter: future })
 * site.robots().onSuccess(console.log).onFailure(console.error)
 * ```
 */
export const future: CallAdapter<FutureKind> = {
  adapt: (call) =>
    new Future((emitter) => {
      call.enqueue({
        onResponse(response) {
          try {
            emitter.succeed(bodyOf(response))
          } catch (error) {
            emitter.fail(error)
          }
        },
        onFailure: (error) => emitter.fail(error),
      })
      return () => call.cancel()
    }),
}
