import type { Socket } from 'node:net'

const INTERVAL = 250

/**
 * Reports each interval in which an HTTP/2 socket gave nothing. A session can stop reading and report nothing: its
 * streams would hang, and its socket would not even keep the process alive.
 */
export class SilenceWatch {
  readonly #timer: NodeJS.Timeout
  #bytesRead = 0
  #isOn = false

  constructor(socket: Socket, onSilence: () => void) {
    this.#timer = setTimeout(() => {
      if (!this.#isOn) return
      const isSilent = socket.bytesRead === this.#bytesRead
      this.#bytesRead = socket.bytesRead
      this.#timer.refresh()
      if (isSilent) onSilence()
    }, INTERVAL).unref()
    socket.once('close', () => clearTimeout(this.#timer))
  }

  /** On while somebody waits for the session. */
  turn(isOn: boolean): void {
    this.#isOn = isOn
    if (isOn) this.#timer.refresh().ref()
    else this.#timer.unref()
  }
}
