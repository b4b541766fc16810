import type { CallTracking } from '@wirecall/core/internal'

/** Counts what `close()` waits for: calls without an outcome, and bodies in transfer. */
export class Workload {
  #count = 0
  #waiters: (() => void)[] = []

  add(): void {
    this.#count++
  }

  remove(): void {
    if (--this.#count > 0 || this.#waiters.length === 0) return
    for (const resolve of this.#waiters.splice(0)) resolve()
  }

  async drained(): Promise<void> {
    if (this.#count > 0) await new Promise<void>((resolve) => this.#waiters.push(resolve))
  }
}

/** Keeps a call in a workload until its outcome, and passes its news on to the dispatcher. */
export class CountedCall implements CallTracking {
  readonly #workload: Workload
  readonly #tracking: CallTracking

  constructor(workload: Workload, tracking: CallTracking) {
    this.#workload = workload
    this.#tracking = tracking
    workload.add()
  }

  onOutcome(): void {
    this.#tracking.onOutcome()
    this.#workload.remove()
  }

  onEnd(): void {
    this.#tracking.onEnd()
  }
}
