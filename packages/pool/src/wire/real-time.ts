import { Socket } from 'node:net'
import { performance } from 'node:perf_hooks'
import timers from 'node:timers'
import { scheduler } from 'node:timers/promises'

// Test runners replace timers, both the globals and the exports of `node:timers`, before or after this file loads.
// Whatever moves bytes uses this file, and so goes on while fake time stands still.

/** Fakes are anonymous or bound functions, or carry their clock or their record of calls. */
function unlessFake<F extends { readonly name: string }>(timer: F, name: string): F | undefined {
  const isReal = timer?.name === name && !('clock' in timer) && !('mock' in timer)
  return isReal ? timer : undefined
}

const realSetImmediate = unlessFake(timers.setImmediate, 'setImmediate')
const realSetTimeout = unlessFake(timers.setTimeout, 'setTimeout')
const realClearTimeout = unlessFake(timers.clearTimeout, 'clearTimeout')
const realNextTick = unlessFake(process.nextTick, 'nextTick')
const RESOLVED = Promise.resolve()

/** Whether `setImmediate` was Node's own when this package was loaded. */
export const WERE_TURNS_REAL = realSetImmediate !== undefined

/** Milliseconds on a clock that never goes back. */
export const realNow: () => number = performance.now.bind(performance)

/** Whether the global `setTimeout` may be a test's, whose time is not that of `realNow`. */
export function isTimeFaked(): boolean {
  return setTimeout !== realSetTimeout && !unlessFake(setTimeout, 'setTimeout')
}

/** As `queueMicrotask`, which jest fakes. */
export function soon(callback: () => void): void {
  void RESOLVED.then(callback)
}

/** As `process.nextTick`, which jest fakes too. Unlike `soon`, it makes no promise. */
export function afterCallback<T>(callback: (value: T) => void, value: T): void {
  if (realNextTick) realNextTick(callback, value)
  else soon(callback.bind(undefined, value))
}

/** As `setImmediate`. No runner fakes `scheduler.yield`, but it is slower. */
export function nextTurn(callback: () => void): void {
  if (realSetImmediate) realSetImmediate(callback)
  else void scheduler.yield().then(callback)
}

/** Whether a library that calls `setImmediate` now needs `withRealTurns`. */
export function areTurnsFaked(): boolean {
  return globalThis.setImmediate !== realSetImmediate && !unlessFake(globalThis.setImmediate, 'setImmediate')
}

/** Lends a real `setImmediate` to library code that `work` runs or loads. */
export function withRealTurns<T>(work: () => T): T {
  if (!areTurnsFaked()) return work()
  const fakes = [globalThis.setImmediate, timers.setImmediate] as const
  // It gives no handle, which a fake `clearImmediate` would complain of.
  const lent = (callback: (...args: unknown[]) => void, ...args: unknown[]) => nextTurn(() => callback(...args))
  globalThis.setImmediate = timers.setImmediate = lent as unknown as typeof setImmediate
  try {
    return work()
  } finally {
    ;[globalThis.setImmediate, timers.setImmediate] = fakes
  }
}

/** Loads `node:http2`, which keeps for good the `setImmediate` that it finds. undici loads it too. */
export function shieldHttp2FromFakes(): void {
  if (areTurnsFaked()) withRealTurns(() => process.getBuiltinModule?.('node:http2'))
}

/** A timer on the real clock. It does not keep the process alive unless asked. */
export class RealTimer {
  readonly #callback: () => void
  #milliseconds = 0
  #timeout: NodeJS.Timeout | undefined
  /** When fakes were there first, the idle timeout of a socket is the one real timer within reach. */
  #standIn: Socket | undefined

  constructor(callback: () => void) {
    this.#callback = callback
  }

  /** Replaces any earlier start. */
  start(milliseconds: number): this {
    if (!realSetTimeout) {
      this.#standIn ??= new Socket().on('timeout', this.#callback)
      this.#standIn.setTimeout(Math.max(1, milliseconds))
    } else if (this.#timeout && milliseconds === this.#milliseconds) this.#timeout.refresh()
    else {
      this.stop()
      this.#milliseconds = milliseconds
      this.#timeout = realSetTimeout(this.#callback, milliseconds).unref()
    }
    return this
  }

  stop(): void {
    realClearTimeout?.(this.#timeout)
    this.#timeout = undefined
    this.#standIn?.setTimeout(0)
  }

  keepProcessAlive(isKept: boolean): void {
    if (isKept) this.#timeout?.ref()
    else this.#timeout?.unref()
  }
}
