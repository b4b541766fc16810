import type { Chain, Timeouts } from '@wirecall/core'
import { isEndless } from '@wirecall/core/internal'
import { Alarm } from '../wire/alarm.js'
import { timeoutInForce } from './timeout-in-force.js'

/** Measures how long the server is silent while somebody waits for it. */
export class ReadTimeout {
  readonly #timeouts: Timeouts
  readonly #alarm: Alarm
  #milliseconds: number

  constructor({ timeouts, request }: Chain, onExpired: (milliseconds: number) => void) {
    this.#timeouts = timeouts
    this.#milliseconds = timeoutInForce('read', timeouts, request)
    this.#alarm = new Alarm(() => onExpired(this.#milliseconds))
  }

  /** A feed may rightly be silent for long, so it has only a timeout that was asked for. */
  suitBody(contentType: string | undefined): void {
    if (isEndless(contentType)) this.#milliseconds = this.#timeouts.read ?? 0
  }

  restart(): void {
    this.#alarm.set(this.#milliseconds)
  }

  /** Starts it again, if it is running. */
  extend(): void {
    if (this.#alarm.isSet) this.restart()
  }

  stop(): void {
    this.#alarm.clear()
  }
}
