import type { FileHandle } from 'node:fs/promises'

const MOST_WAITING_BYTES = 2 * 1024 * 1024
/** A small chunk may be a view that keeps a large buffer alive. */
const MOST_WAITING_CHUNKS = 256

/** Writes chunks in order, without copying them. Those that arrive during one write go out together in the next. */
export class FileWriter {
  readonly #file: Pick<FileHandle, 'writev'>
  #position: number
  #waiting: Uint8Array[] = []
  #waitingBytes = 0
  /** The write under way. It never rejects. */
  #writing: Promise<void> | undefined
  #failure: { readonly error: unknown } | undefined

  constructor(file: Pick<FileHandle, 'writev'>, position: number) {
    this.#file = file
    this.#position = position
  }

  /** Gives a promise only when the caller must wait for the disk, or an earlier write has failed. */
  write(chunk: Uint8Array): Promise<void> | undefined {
    if (this.#failure) return this.flush()
    this.#waiting.push(chunk)
    this.#waitingBytes += chunk.length
    this.#writing ??= this.#writeWaiting()
    const isFull = this.#waitingBytes >= MOST_WAITING_BYTES || this.#waiting.length >= MOST_WAITING_CHUNKS
    return isFull ? this.#writing : undefined
  }

  async flush(): Promise<void> {
    while (this.#writing) await this.#writing
    if (this.#failure) throw this.#failure.error
  }

  async #writeWaiting(): Promise<void> {
    let chunks = this.#waiting
    this.#waiting = []
    this.#waitingBytes = 0
    try {
      // A disk that fills up takes some of the bytes, and gives its error only at the next write.
      do {
        const { bytesWritten } = await this.#file.writev(chunks, this.#position)
        this.#position += bytesWritten
        chunks = dropBytes(chunks, bytesWritten)
      } while (chunks.length > 0)
    } catch (error) {
      this.#failure = { error }
    }
    this.#writing = this.#waiting.length > 0 && !this.#failure ? this.#writeWaiting() : undefined
  }
}

function dropBytes(chunks: readonly Uint8Array[], count: number): Uint8Array[] {
  let left = count
  for (const [index, chunk] of chunks.entries()) {
    if (left < chunk.length) return [chunk.subarray(left), ...chunks.slice(index + 1)]
    left -= chunk.length
  }
  return []
}
