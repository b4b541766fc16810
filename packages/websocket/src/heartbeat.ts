/** Pings at an interval, and reports a server that has shown no sign of life since the last ping. */
export class Heartbeat {
  readonly #timer: NodeJS.Timeout
  #verdict: NodeJS.Immediate | undefined
  #isWaiting = false

  constructor(interval: number, peer: { ping(): void; isMuted(): boolean; onSilence(): void }) {
    const judge = () => {
      if (this.#isWaiting && !peer.isMuted()) return peer.onSilence()
      // While we do not read, a pong cannot arrive, and one asked for now might be read too late.
      this.#isWaiting = !peer.isMuted()
      peer.ping()
    }
    // After the next poll for I/O: if this process was busy, the pong may be here unread.
    this.#timer = setInterval(() => {
      this.#verdict = setImmediate(judge)
    }, interval)
  }

  noteLife(): void {
    this.#isWaiting = false
  }

  stop(): void {
    clearInterval(this.#timer)
    clearImmediate(this.#verdict)
  }
}
