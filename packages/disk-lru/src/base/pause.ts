import { access } from 'node:fs'
import { MessageChannel } from 'node:worker_threads'

// Nothing here uses a timer or a clock that a test framework fakes: a user's tests would hang on it.

/** How many milliseconds small steps may follow one another before other work gets a turn. */
export const LONGEST_RUN = 5
/** The most entries to deal with in one step. */
export const BATCH_SIZE = 128

type WaitAsync = (cell: Int32Array, index: number, value: number, timeout: number) => { value: unknown }

/** Milliseconds, on a clock that only goes forward. */
export function now(): number {
  return process.uptime() * 1000
}

/** Lets the event loop turn, by way of a trip to the thread pool. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => access(process.execPath, () => resolve()))
}

export async function sleep(milliseconds: number): Promise<void> {
  // The wait by itself would not keep the process alive.
  const { port1 } = new MessageChannel()
  port1.on('message', () => {})
  const { waitAsync } = Atomics as unknown as { waitAsync: WaitAsync }
  await waitAsync(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds).value
  port1.close()
}

/** Does a small synchronous step for each item, and lets other work run in between. */
export async function inTurns<T>(items: Iterable<T>, step: (item: T) => void): Promise<void> {
  let startedAt = now()
  for (const item of items) {
    step(item)
    if (now() - startedAt < LONGEST_RUN) continue
    await nextTurn()
    startedAt = now()
  }
}

export function* inBatches<T>(items: readonly T[]): Iterable<T[]> {
  for (let at = 0; at < items.length; at += BATCH_SIZE) yield items.slice(at, at + BATCH_SIZE)
}
