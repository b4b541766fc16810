import { decodeHuffman, mayHaveBlankEdge } from './huffman.js'

/** A field of a header block, with its place there. */
export type PlacedField = readonly [at: number, name: string, value: string]

/** The fields of one block whose values start or end with a space or tab. */
export interface BlankFields {
  /** The block's first value, if that is its `:status`. Trailers have none. */
  readonly status: string | undefined
  readonly fields: readonly PlacedField[]
}

/** Text that is decoded only if somebody asks, which hardly ever happens. */
type Text = string | Uint8Array

interface Field {
  readonly name: Text
  readonly value: Text
  readonly hasBlankEdge: boolean
}

/** RFC 7541, appendix A. No value there has a blank edge, so a status of success stands in for them all. */
const STATIC: readonly Field[] = `:authority :method :method :path :path :scheme :scheme :status :status :status :status
  :status :status :status accept-charset accept-encoding accept-language accept-ranges accept access-control-allow-origin
  age allow authorization cache-control content-disposition content-encoding content-language content-length
  content-location content-range content-type cookie date etag expect expires from host if-match if-modified-since
  if-none-match if-range if-unmodified-since last-modified link location max-forwards proxy-authenticate
  proxy-authorization range referer refresh retry-after server set-cookie strict-transport-security transfer-encoding
  user-agent vary via www-authenticate`
  .split(/\s+/)
  .map((name) => ({ name, value: '200', hasBlankEdge: false }))

/** The table of 4,096 bytes that we offer holds no more entries than this. Those that it has dropped do no harm. */
const MOST_ENTRIES = 128
const BLANK_EDGE = /^[ \t]|[ \t]$/
const NO_FIELD: Field = { name: '', value: '', hasBlankEdge: false }

const decode = (text: Text) => (typeof text === 'string' ? text : decodeHuffman(text))

/** Follows the header blocks of one connection (RFC 7541). It judges nothing: Node ends a session whose block is bad. */
export class HeaderTable {
  readonly #recent: Field[] = []
  #block: Buffer = Buffer.alloc(0)
  #at = 0

  /** Must be given every block, in order. */
  read(block: Buffer): BlankFields | undefined {
    this.#block = block
    this.#at = 0
    let first: Field | undefined
    let fields: PlacedField[] | undefined
    for (let at = 0; this.#at < block.length; ) {
      const field = this.#readField()
      if (!field) continue
      first ??= field
      if (field.hasBlankEdge) {
        fields ??= []
        fields.push([at, decode(field.name), decode(field.value)])
      }
      at++
    }
    return first && fields && { status: decode(first.name) === ':status' ? decode(first.value) : undefined, fields }
  }

  /** `undefined` for a change of the table's size. */
  #readField(): Field | undefined {
    const kind = this.#block[this.#at] as number
    if (kind & 0x80) return this.#lookUp(this.#readInteger(7))
    if ((kind & 0xe0) === 0x20) return void this.#readInteger(5)
    const isKept = (kind & 0x40) !== 0
    const index = this.#readInteger(isKept ? 6 : 4)
    const name = index === 0 ? this.#readText() : this.#lookUp(index).name
    const value = this.#readText()
    const hasBlankEdge = (typeof value === 'string' || mayHaveBlankEdge(value)) && BLANK_EDGE.test(decode(value))
    const field = { name, value, hasBlankEdge }
    if (isKept && this.#recent.unshift(field) > MOST_ENTRIES) this.#recent.pop()
    return field
  }

  #lookUp(index: number): Field {
    return STATIC[index - 1] ?? this.#recent[index - 1 - STATIC.length] ?? NO_FIELD
  }

  #readText(): Text {
    const isCoded = ((this.#block[this.#at] ?? 0) & 0x80) !== 0
    const length = this.#readInteger(7)
    const start = this.#at
    this.#at = Math.min(start + length, this.#block.length)
    return isCoded ? this.#block.subarray(start, this.#at) : this.#block.toString('latin1', start, this.#at)
  }

  #readInteger(bits: number): number {
    const full = 2 ** bits - 1
    let value = (this.#block[this.#at++] ?? 0) & full
    for (let weight = 1, hasMore = value === full; hasMore && weight < 2 ** 32; weight *= 128) {
      const byte = this.#block[this.#at++] ?? 0
      value += (byte & 0x7f) * weight
      hasMore = byte > 0x7f
    }
    return value
  }
}
