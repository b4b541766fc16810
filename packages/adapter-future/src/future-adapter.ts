import { bodyOf, type CallAdapter, type ReturnKind } from '@wirecall/core'
import { Future } from './future.js'

export interface FutureKind extends ReturnKind {
  returns: Future<this['body']>
}

/** Methods start their call and give a `Future` of the body. A response outside 2xx fails it with an `HttpError`. */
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
