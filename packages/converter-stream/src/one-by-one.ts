import { type BodySource, type ItemStream, type ResponseBody, streamItems } from '@wirecall/core'

export const SPENT: unique symbol = Symbol('spent')

/** Gives the next of the items that one chunk completes. Each is parsed only then, and is a promise if its schema is async. */
export type Batch<Item> = () => Item | Promise<Item> | typeof SPENT

/**
 * Gives the items of `body` from the batches that `parse` yields. An async generator of items would cost several
 * promises for each, which is as much as parsing a small one.
 */
export function oneByOne<Item>(
  body: ResponseBody,
  parse: (source: BodySource) => AsyncIterator<Batch<Item>>,
  onClose?: () => void,
): ItemStream<Item> {
  const batches = streamItems(body, parse, onClose)
  let batch: Batch<Item> | undefined
  /** Keeps the order for a caller who asks again before the last answer. */
  let turn: Promise<unknown> | undefined
  let hasLeft = false

  function leave(): Promise<IteratorResult<Item>> {
    hasLeft = true
    return batches.return() as Promise<IteratorResult<never>>
  }

  function fail(error: unknown): Promise<never> {
    leave()
    return Promise.reject(error)
  }

  /** The next item of the batch at hand, if it has one. */
  function take(): IteratorResult<Item> | Promise<IteratorResult<Item>> | undefined {
    try {
      const value = hasLeft || !batch ? SPENT : batch()
      if (value === SPENT) return undefined
      return isThenable(value) ? value.then((late) => ({ done: false, value: late }), fail) : { done: false, value }
    } catch (error) {
      return fail(error)
    }
  }

  // A loop, since a chain of promises would grow for as long as a feed sends only comments.
  async function takeLater(): Promise<IteratorResult<Item>> {
    for (;;) {
      const item = take()
      if (item) return item
      batch = undefined
      const step = await batches.next()
      if (step.done) return step
      batch = step.value
    }
  }

  const stream: ItemStream<Item> = {
    [Symbol.asyncIterator]: () => stream,
    next() {
      const step = turn ? turn.then(takeLater) : (take() ?? takeLater())
      if (!('then' in step)) return Promise.resolve(step)
      const release = () => {
        if (turn === mine) turn = undefined
      }
      const mine = step.then(release, release)
      turn = mine
      return step
    },
    return: leave,
    [Symbol.asyncDispose]: async () => void (await leave()),
  }
  return stream
}

export function isThenable<Value>(value: Value | Promise<Value>): value is Promise<Value> {
  return typeof (value as Partial<Promise<Value>> | null | undefined)?.then === 'function'
}
