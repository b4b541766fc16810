import type { Duplex } from 'node:stream'
import { headersTooLarge } from '../wire/failure.js'

/** An empty field, `a:\r\n`, is four bytes on the wire for one that counts. */
const WIRE_BYTES_PER_BYTE = 4
/** What a socket may take in while its parser is paused. */
const READ_AHEAD = 1024 * 1024

/**
 * Fails an HTTP/1.1 socket whose bytes lead to no head and no body. undici counts only header names and values, so
 * it would read for ever a status line, blank lines, padding or a chunk's extension.
 */
export class FramingBound {
  #unexplained = 0
  #most: number

  constructor(socket: Duplex, maxHeaderBytes: number) {
    this.#most = WIRE_BYTES_PER_BYTE * maxHeaderBytes + READ_AHEAD
    const push = socket.push
    socket.push = (chunk: Uint8Array | null, encoding) => {
      this.#unexplained += chunk?.length ?? 0
      if (this.#unexplained <= this.#most) return push.call(socket, chunk, encoding)
      socket.destroy(headersTooLarge(maxHeaderBytes))
      return false
    }
  }

  /** The parser has given a head or a piece of a body. */
  explain(): void {
    this.#unexplained = 0
  }

  /** The socket no longer carries HTTP/1.1. */
  lift(): void {
    this.#most = Number.POSITIVE_INFINITY
  }
}
