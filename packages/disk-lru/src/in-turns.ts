import { setImmediate as nextTurn } from 'node:timers/promises'

const STEPS_PER_TURN = 256

/** Does a small synchronous step for each item, and lets other work run in between. */
export async function inTurns<T>(items: Iterable<T>, step: (item: T) => void): Promise<void> {
  let count = 0
  for (const item of items) {
    step(item)
    // After the step, so that a lazy iterable picks its next item from how things stand after the pause.
    if (++count % STEPS_PER_TURN === 0) await nextTurn()
  }
}
