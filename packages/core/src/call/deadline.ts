import { TimeoutError } from '../errors.js'
import type { HttpRequest } from '../message/request.js'
import type { Cancellation } from './cancellation.js'

/** The timer behind a `call` timeout. */
export class Deadline {
  readonly #timer: ReturnType<typeof setTimeout>

  constructor(milliseconds: number, request: HttpRequest, cancellation: Cancellation, setting?: string) {
    this.#timer = setTimeout(
      () =>
        cancellation.cancel(new TimeoutError('call', milliseconds, { request, phase: cancellation.phase, setting })),
      milliseconds,
    )
  }

  /** Lets the process exit before the timer fires: a body that nobody reads is no reason to stay. */
  unref(): void {
    ;(this.#timer as { unref?(): void }).unref?.()
  }

  clear(): void {
    clearTimeout(this.#timer)
  }
}
