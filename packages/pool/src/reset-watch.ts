import type { Socket } from 'node:net'
import { wasReset } from './was-reset.js'

const INTERVAL = 250

/**
 * Finds a reset that `node:http2` has missed. When a TLS write is the first to meet one, the session can stop
 * reading and report nothing. Its streams would hang, and its socket would not even keep the process alive.
 */
export class ResetWatch {
  readonly #timer: NodeJS.Timeout
  #bytesRead = 0
  #isOn = false

  constructor(socket: Socket, onReset: () => void) {
    this.#timer = setTimeout(() => {
      if (!this.#isOn) return
      const isSilent = socket.bytesRead === this.#bytesRead
      this.#bytesRead = socket.bytesRead
      if (isSilent && wasReset(socket)) onReset()
      else this.#timer.refresh()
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
