import { withCallerStack } from '../errors.js'
import type { BodySource } from './body-source.js'
import type { ResponseBody } from './response-body.js'

/** The items of a streamed body, read once and only as fast as they are asked for. Leaving early cancels the call. */
export interface ItemStream<Item> extends AsyncIterableIterator<Item>, AsyncDisposable {
  /** Stops reading and closes the body. Leaving a `for await` loop calls it for you. */
  return(): Promise<IteratorResult<Item>>
}

/**
 * Gives what `parse` yields, and closes `body` however that ends. A bare generator would not: it cannot be made to
 * return while it waits for a silent server, and runs no `finally` if it was never started. `onClose` frees
 * whatever else `parse` holds, at the same moments; it may be called more than once.
 */
export function streamItems<Item>(
  body: ResponseBody,
  parse: (source: BodySource) => AsyncIterator<Item>,
  onClose?: () => void,
): ItemStream<Item> {
  const items = parse(body.source())
  const end = { done: true, value: undefined } as const
  let hasReturned = false
  const close = () => {
    body.close()
    onClose?.()
  }
  const stream: ItemStream<Item> = {
    [Symbol.asyncIterator]: () => stream,
    async next() {
      try {
        const step = hasReturned ? end : await items.next()
        if (step.done) close()
        return step
      } catch (error) {
        close()
        if (hasReturned) return end
        throw withCallerStack(error)
      }
    },
    async return() {
      hasReturned = true
      close()
      return end
    },
    async [Symbol.asyncDispose]() {
      await stream.return()
    },
  }
  return stream
}
