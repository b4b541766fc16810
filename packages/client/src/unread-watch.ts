import { performance } from 'node:perf_hooks'
import { scheduler } from 'node:timers/promises'

const SWEEP_INTERVAL = 25

// A queued call may be waiting for a slot, so this runs on real time even in a test that fakes it. Node's own mock
// replaces `wait` on the object, and leaves its prototype alone.
const now = performance.now.bind(performance)
const { wait = scheduler.wait }: Partial<typeof scheduler> = Object.getPrototypeOf(scheduler)

const deadlines = new Map<() => void, number>()
let isSweeping = false

/** Calls `release` after about `milliseconds`, unless `stopWatching` comes first. One timer serves every body. */
export function releaseIfUnread(release: () => void, milliseconds: number): void {
  deadlines.set(release, now() + milliseconds)
  if (!isSweeping) void sweep()
}

export function stopWatching(release: () => void): void {
  deadlines.delete(release)
}

// It keeps the process alive on purpose, for the calls in the queue.
async function sweep(): Promise<void> {
  isSweeping = true
  while (deadlines.size > 0) {
    await wait.call(scheduler, SWEEP_INTERVAL)
    const time = now()
    for (const [release, deadline] of deadlines) {
      if (deadline > time) continue
      deadlines.delete(release)
      release()
    }
  }
  isSweeping = false
}
