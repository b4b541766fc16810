const SWEEP_INTERVAL = 25

const deadlines = new Map<() => void, number>()
let sweeper: NodeJS.Timeout | undefined

/** Calls `release` after about `milliseconds`, unless `stopWatching` comes first. One timer serves every body. */
export function releaseIfUnread(release: () => void, milliseconds: number): void {
  deadlines.set(release, performance.now() + milliseconds)
  // It keeps the process alive on purpose: a queued call may be waiting for this very slot.
  sweeper ??= setTimeout(sweep, SWEEP_INTERVAL)
  sweeper.ref()
}

export function stopWatching(release: () => void): void {
  if (deadlines.delete(release) && deadlines.size === 0) sweeper?.unref()
}

function sweep(): void {
  const now = performance.now()
  for (const [release, deadline] of deadlines) {
    if (deadline > now) continue
    deadlines.delete(release)
    release()
  }
  sweeper = deadlines.size > 0 ? setTimeout(sweep, SWEEP_INTERVAL) : undefined
}
