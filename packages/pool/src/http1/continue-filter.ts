import type { Duplex } from 'node:stream'

/** The unassigned status that stands in for 100, on which undici would destroy the socket. */
export const DISGUISED_CONTINUE = 109

const STATUS_AT = 'HTTP/1.1 '.length
const CR = 13
const LF = 10
const ZERO = 48
const ONE = 49

/** Rewrites the status of each `100 Continue` as it arrives, in place. It stops looking at the final response. */
export class ContinueFilter {
  #isWatching = false
  #position = 0
  #lineFeeds = 0
  #secondDigit = 0

  constructor(socket: Duplex) {
    const push = socket.push
    socket.push = (chunk: Uint8Array | null, encoding) => {
      if (this.#isWatching && chunk) this.#scan(chunk)
      return push.call(socket, chunk, encoding)
    }
  }

  expectResponse(): void {
    this.#isWatching = true
    this.#position = 0
  }

  #scan(chunk: Uint8Array): void {
    for (let i = 0; i < chunk.length && this.#isWatching; i++) {
      const byte = chunk[i] as number
      if (this.#position === 0 && (byte === CR || byte === LF)) continue
      const digit = this.#position++ - STATUS_AT
      if (digit === 0 && byte !== ONE) this.#isWatching = false
      else if (digit === 1) this.#secondDigit = byte
      else if (digit === 2 && this.#secondDigit === ZERO) {
        if (byte === ZERO) chunk[i] = ZERO + (DISGUISED_CONTINUE % 10)
        else if (byte === ONE) this.#isWatching = false
      }
      if (byte !== CR) this.#lineFeeds = byte === LF ? this.#lineFeeds + 1 : 0
      if (this.#lineFeeds === 2) this.#position = 0
    }
  }
}
