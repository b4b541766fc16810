import type { Timeouts } from '@wirecall/core'
import { isEndless } from '@wirecall/core/internal'
import { Alarm } from '../wire/alarm.js'

const DEFAULT_READ_TIMEOUT = 10_000

/** Measures how long the server is silent while somebody waits for it. */
export class ReadTimeout {
  readonly #timeouts: Timeouts
  readonly #alarm: Alarm
  #milliseconds: number

  constructor(timeouts: Timeouts, onExpired: (milliseconds: number) => void) {
    this.#timeouts = timeouts
    this.#milliseconds = timeouts.read ?? DEFAULT_READ_TIMEOUT
    this.#alarm = new Alarm(() => onExpired(this.#milliseconds))
  }

  /** A feed may rightly be silent for long, so it has only a timeout that was asked for. */
  suitBody(contentType: string | undefined): void {
    if (isEndless(contentType)) this.#milliseconds = this.#timeouts.read ?? 0
  }

  restart(): void {
    this.#alarm.set(this.#milliseconds)
  }

  stop(): void {
    this.#alarm.clear()
  }
}
