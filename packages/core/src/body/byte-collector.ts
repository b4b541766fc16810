import { concatBytes, NO_BYTES } from './bytes.js'

/** A chunk under this size costs more as an object, and by the packet that it pins, than as a copy. */
const SMALL_CHUNK = 4096
const LARGEST_BLOCK = 64 * 1024

/** Gathers a body in memory that stays a small multiple of its size, however small its chunks are. */
export class ByteCollector {
  readonly #chunks: Uint8Array[] = []
  #size = 0
  #block = NO_BYTES
  #start = 0
  #end = 0

  get size(): number {
    return this.#size
  }

  add(chunk: Uint8Array): void {
    this.#size += chunk.length
    if (chunk.length >= SMALL_CHUNK || chunk.length === this.#size) {
      this.#seal()
      this.#chunks.push(chunk)
      return
    }
    if (this.#end + chunk.length > this.#block.length) {
      this.#seal()
      this.#block = new Uint8Array(Math.min(2 * this.#size, LARGEST_BLOCK))
      this.#start = this.#end = 0
    }
    this.#block.set(chunk, this.#end)
    this.#end += chunk.length
  }

  /** All that was added, in few pieces. */
  chunks(): Uint8Array[] {
    this.#seal()
    return this.#chunks
  }

  /** All that was added, in a new array. */
  bytes(): Uint8Array<ArrayBuffer> {
    return concatBytes(this.chunks())
  }

  #seal(): void {
    if (this.#end > this.#start) this.#chunks.push(this.#block.subarray(this.#start, this.#end))
    this.#start = this.#end
  }
}
