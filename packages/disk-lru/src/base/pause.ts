import { access } from 'node:fs'
import { MessageChannel } from 'node:worker_threads'

// Nothing here uses a timer or a clock that a test framework fakes: a user's tests would hang on it.

/** The most small steps to take before other work gets a turn. */
export const STEPS_PER_TURN = 128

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
  let count = 0
  for (const item of items) {
    step(item)
    if (++count % STEPS_PER_TURN === 0) await nextTurn()
  }
}

export function* inBatches<T>(items: readonly T[]): Iterable<T[]> {
  for (let at = 0; at < items.length; at += STEPS_PER_TURN) yield items.slice(at, at + STEPS_PER_TURN)
}
