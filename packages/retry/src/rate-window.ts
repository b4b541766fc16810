import type { Cancellation } from '@wirecall/core'

/** Lets at most `requests` start in any span of `per` milliseconds. The rest wait, first come first served. */
export class RateWindow {
  readonly #requests: number
  readonly #per: number
  /** When the last `requests` started: a ring, whose oldest is at `#oldest`. */
  readonly #starts: number[] = []
  #oldest = 0
  readonly #waiting = new Set<() => void>()
  #timer: ReturnType<typeof setTimeout> | undefined

  constructor(requests: number, per: number) {
    this.#requests = requests
    this.#per = per
  }

  get waitingCount(): number {
    return this.#waiting.size
  }

  /** Takes a turn, if one is free and nobody is ahead. */
  tryStart(): boolean {
    return this.#waiting.size === 0 && this.#take()
  }

  /** Waits for a turn. One that is canceled uses none. */
  async wait(cancellation: Cancellation): Promise<void> {
    let admit!: () => void
    const turn = new Promise<void>((resolve) => {
      admit = resolve
    })
    this.#waiting.add(admit)
    this.#schedule()
    try {
      await cancellation.race(turn)
    } finally {
      this.#waiting.delete(admit)
      this.#schedule()
    }
  }

  #timeToWait(): number {
    const oldest = this.#starts[this.#oldest]
    return oldest === undefined ? 0 : oldest + this.#per - performance.now()
  }

  #take(): boolean {
    if (this.#timeToWait() > 0) return false
    this.#starts[this.#oldest] = performance.now()
    this.#oldest = (this.#oldest + 1) % this.#requests
    return true
  }

  // There is a timer only while a call waits, so an idle limiter never holds the process.
  #schedule(): void {
    if (this.#waiting.size > 0) {
      this.#timer ??= setTimeout(() => this.#admitDue(), Math.max(0, Math.ceil(this.#timeToWait())))
    } else {
      clearTimeout(this.#timer)
      this.#timer = undefined
    }
  }

  #admitDue(): void {
    this.#timer = undefined
    for (const admit of this.#waiting) {
      if (!this.#take()) break
      this.#waiting.delete(admit)
      admit()
    }
    this.#schedule()
  }
}
