import type { Duplex } from 'node:stream'
import { isAnyArrayBuffer } from 'node:util/types'
import { type HttpRequest, LimitError, UsageError } from '@wirecall/core'
import type { WebSocket } from 'ws'

interface Flush {
  /** How many messages must have been written. */
  readonly count: number
  resolve(): void
  reject(error: Error): void
}

/** Bounds and tracks the messages that `ws` has yet to write. */
export class Outbox {
  queuedBytes = 0
  readonly #ws: WebSocket
  readonly #socket: Duplex
  readonly #maxBytes: number
  readonly #request: HttpRequest
  readonly #onWritten: () => void
  readonly #flushes: Flush[] = []
  #accepted = 0
  #written = 0
  #failure: Error | undefined

  constructor(ws: WebSocket, socket: Duplex, maxBytes: number, request: HttpRequest, onWritten: () => void) {
    this.#ws = ws
    this.#socket = socket
    this.#maxBytes = maxBytes
    this.#request = request
    this.#onWritten = onWritten
  }

  send(message: unknown): void {
    const data = typeof message === 'string' ? message : toBytes(message)
    // An empty message counts too, or the queue could hold any number of them.
    const size = Buffer.byteLength(data) || 1
    if (this.queuedBytes + size > this.#maxBytes) {
      const problem = `more than ${this.#maxBytes} bytes would wait to be sent. Await flush(), or raise maxQueuedBytes`
      throw new LimitError(problem, { code: 'SEND_QUEUE_FULL', request: this.#request })
    }
    this.queuedBytes += size
    this.#accepted++
    // Compression reads the bytes later, by when the caller may have reused them.
    this.#ws.send(typeof data !== 'string' && this.#ws.extensions ? Buffer.from(data) : data, (error) => {
      this.queuedBytes -= size
      // Node reports no error for a write that was under way when its socket was destroyed.
      if (error || this.#socket.destroyed) return
      this.#written++
      this.#onWritten()
      while (this.#flushes[0] && this.#flushes[0].count <= this.#written) this.#flushes.shift()?.resolve()
    })
  }

  flush(): Promise<void> {
    if (this.#written === this.#accepted) return Promise.resolve()
    if (this.#failure) return Promise.reject(this.#failure)
    return new Promise((resolve, reject) => this.#flushes.push({ count: this.#accepted, resolve, reject }))
  }

  /** Fails every flush of what is still unwritten. */
  end(error: Error): void {
    this.#failure = error
    for (const { reject } of this.#flushes.splice(0)) reject(error)
  }
}

function toBytes(message: unknown): Uint8Array {
  if (ArrayBuffer.isView(message)) return new Uint8Array(message.buffer, message.byteOffset, message.byteLength)
  if (isAnyArrayBuffer(message)) return new Uint8Array(message)
  throw new UsageError('a message must be a string or bytes. To send JSON, stringify it first')
}
