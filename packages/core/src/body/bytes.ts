import { HAS_PROCESS } from '../host.js'

interface NodeBuffer {
  from(text: string): Uint8Array
}

const nodeBuffer = (globalThis as { Buffer?: NodeBuffer }).Buffer

export const NO_BYTES: Uint8Array = /* @__PURE__ */ new Uint8Array(0)

/** Text as UTF-8. The result may share its buffer with other small ones, so do not transfer that. */
export function encodeUtf8(text: string): Uint8Array {
  // Node's Buffer takes small results from a pool, where TextEncoder allocates each time.
  return HAS_PROCESS && nodeBuffer ? nodeBuffer.from(text) : new TextEncoder().encode(text)
}

/** Copies the chunks into one new array that shares its memory with nothing. */
export function concatBytes(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  return fill(new Uint8Array(sizeOf(chunks)), chunks)
}

let scratch: WeakRef<Uint8Array> | undefined

/**
 * As `concatBytes`, for bytes that are read at once and not kept: the next call writes over them. Fresh memory for each
 * large body would cost a page fault for every 4 KiB, and hasten full collections.
 */
export function concatBriefly(chunks: readonly Uint8Array[]): Uint8Array {
  if (!HAS_PROCESS || typeof WeakRef !== 'function') return concatBytes(chunks)
  const size = sizeOf(chunks)
  let whole = scratch?.deref()
  if (!whole || whole.length < size) {
    whole = new Uint8Array(size)
    scratch = new WeakRef(whole)
  }
  return fill(whole.subarray(0, size), chunks)
}

function sizeOf(chunks: readonly Uint8Array[]): number {
  return chunks.reduce((size, chunk) => size + chunk.length, 0)
}

function fill<Whole extends Uint8Array>(whole: Whole, chunks: readonly Uint8Array[]): Whole {
  let offset = 0
  for (const chunk of chunks) {
    whole.set(chunk, offset)
    offset += chunk.length
  }
  return whole
}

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
