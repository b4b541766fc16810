import type { BodySource } from '@wirecall/core'

const MAGIC = 0xfd2fb528
const SKIPPABLE_MAGIC = 0x184d2a50
const RLE_BLOCK = 1

/** Asks for the little-endian number in the next 1 to 4 bytes, or to pass over bytes. */
type Step = { readonly read: number } | { readonly skip: number }

/** The layout of one frame (RFC 8878, section 3.1). It gives `false` if the bytes are no frame. */
function* frameLayout(): Generator<Step, boolean, number> {
  const magic = yield { read: 4 }
  if (magic >>> 4 === SKIPPABLE_MAGIC >>> 4) {
    yield { skip: yield { read: 4 } }
    return true
  }
  if (magic !== MAGIC) return false
  const flags = yield { read: 1 }
  const isSingleSegment = (flags & 0x20) !== 0
  const sizeBytes = flags >> 6 === 0 ? Number(isSingleSegment) : 1 << (flags >> 6)
  const dictionaryBytes = (1 << (flags & 3)) >> 1
  yield { skip: Number(!isSingleSegment) + dictionaryBytes + sizeBytes }
  for (let isLast = false; !isLast; ) {
    const header = yield { read: 3 }
    isLast = (header & 1) === 1
    yield { skip: ((header >> 1) & 3) === RLE_BLOCK ? 1 : header >> 3 }
  }
  if (flags & 4) yield { skip: 4 }
  return true
}

/** Finds where one frame ends, without decoding it. */
class FrameScanner {
  readonly #layout = frameLayout()
  #step = this.#layout.next(0)
  #done = 0
  #value = 0

  get isWhole(): boolean {
    return this.#step.value === true
  }

  get isInvalid(): boolean {
    return this.#step.value === false
  }

  /** Gives how many of `bytes` belong to the frame. */
  scan(bytes: Uint8Array): number {
    let at = 0
    while (!this.#step.done) {
      const step = this.#step.value
      const wanted = 'read' in step ? step.read : step.skip
      const count = Math.min(wanted - this.#done, bytes.length - at)
      if ('read' in step) {
        for (let i = 0; i < count; i++) this.#value += (bytes[at + i] as number) * 256 ** (this.#done + i)
      }
      at += count
      this.#done += count
      if (this.#done < wanted) break
      this.#step = this.#layout.next(this.#value)
      this.#done = this.#value = 0
    }
    return at
  }
}

export function isOneFrame(bytes: Uint8Array): boolean {
  const scanner = new FrameScanner()
  return scanner.scan(bytes) === bytes.length && scanner.isWhole
}

/**
 * Decodes each frame of `source` by itself. Node's decoder may stop without a word after the first frame, or take a cut
 * frame for a whole one, depending on its version.
 */
export function decodeFrames(
  source: BodySource,
  decode: (frame: BodySource) => BodySource,
  damaged: (problem: string) => Error,
): BodySource {
  let unread: Uint8Array | undefined
  let current: BodySource | undefined
  let isClosed = false

  async function fill(): Promise<Uint8Array | undefined> {
    if (!unread?.length) unread = await source.read()
    return unread
  }

  function nextFrame(): BodySource {
    const scanner = new FrameScanner()
    async function read(): Promise<Uint8Array | undefined> {
      if (scanner.isWhole) return undefined
      const bytes = await fill()
      if (!bytes) throw damaged('it ends within a frame')
      const length = scanner.scan(bytes)
      if (scanner.isInvalid) throw damaged('it has bytes that are no frame')
      unread = bytes.subarray(length)
      return bytes.subarray(0, length)
    }
    return { read, close() {} }
  }

  function close(): void {
    isClosed = true
    current?.close()
    source.close()
  }

  async function read(): Promise<Uint8Array | undefined> {
    try {
      while (!isClosed && (current || (await fill()))) {
        current ??= decode(nextFrame())
        const chunk = await current.read()
        if (chunk) return chunk
        current = undefined
      }
      return undefined
    } catch (error) {
      source.close()
      throw error
    }
  }

  return { read, close }
}
