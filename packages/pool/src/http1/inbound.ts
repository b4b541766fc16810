import type { Duplex } from 'node:stream'
import { Failure, headersTooLarge } from '../wire/failure.js'
import { directRead } from './direct-read.js'
import { DISGUISED_CONTINUE, maskFraming, mendFields, plainFraming, unmask } from './mend-fields.js'

const CR = 13
const LF = 10
const STATUS_AT = 'HTTP/1.1 '.length
/** An empty field, `a:\r\n`, is four bytes on the wire for one that counts. */
const WIRE_BYTES_PER_BYTE = 4
const PADDING = 1024 * 1024
const BLANK_LINE = Buffer.from('\r\n\r\n')
const LONGEST_PLAIN_HEAD = 16 * 1024
const CODINGS = /\ntransfer-encoding:([^\r]*)/gi

/** `rest` needs no more watching: a body with no chunks, another protocol, or a fault that undici is about to find. */
type Part = 'idle' | 'head' | 'chunk-size' | 'chunk-data' | 'chunk-end' | 'trailers' | 'rest'

/**
 * The one adaptation of what undici reads. It hands over each piece of a response's framing (a head, a chunk's size,
 * trailers) whole, within a bound, and in the strict form that undici takes. Body bytes pass as they came, and so does
 * a packet whose framing is whole and in order. undici still parses it all, and refuses what is ambiguous.
 */
export class Inbound {
  /** Whether the response's head has passed `plainFraming`. */
  hadPlainHead = false
  readonly #socket: Duplex
  readonly #push: Duplex['push']
  readonly #offer: (packet: Buffer) => boolean
  readonly #maxHeaderBytes: number
  #part: Part = 'idle'
  #method = ''
  #onFirstByte: { onResponseStart(): void } | undefined
  /** The start of a piece whose end has yet to come. */
  #held = ''
  /** The bytes of the current piece, or of blank lines before it. undici counts only names and values. */
  #size = 0
  #isLineBlank = true
  #chunkLeft = 0
  #hasMasked = false
  /** The last plain head, and where its bytes are. */
  #decoded = ''
  #decodedFrom: ArrayBufferLike | undefined
  #decodedAt = 0

  constructor(socket: Duplex, maxHeaderBytes: number) {
    this.#socket = socket
    this.#push = socket.push
    this.#offer = directRead(socket)
    this.#maxHeaderBytes = maxHeaderBytes
    socket.push = (chunk: Buffer | null) => {
      try {
        return chunk ? this.#take(chunk) : this.#pass(chunk)
      } catch (error) {
        socket.destroy(error as Error)
        return false
      }
    }
  }

  /** A request is about to be written. */
  expect(method: string, listener?: { onResponseStart(): void }): void {
    this.#method = method
    this.#onFirstByte = listener
    this.#hasMasked = false
    this.hadPlainHead = false
    this.#enter('head')
  }

  /** The response is over. What follows goes straight to undici, so that it cannot pass for part of the next. */
  expectNothing(): void {
    this.#enter('idle')
  }

  /** Names and values as the server sent them, from those that undici gives. */
  toFields(raw: readonly Buffer[] | null | undefined): string[] {
    const fields = raw?.length ? this.#toTexts(raw) : []
    return this.#hasMasked ? fields.map(unmask) : fields
  }

  /** Mostly they are views of a plain head, and to slice that is cheaper than to decode each. */
  #toTexts(raw: readonly Buffer[]): string[] {
    const decoded = this.#decoded
    const start = this.#decodedAt
    const { buffer, byteOffset } = raw[0] as Buffer
    const isDecoded = buffer === this.#decodedFrom && byteOffset >= start && byteOffset < start + decoded.length
    if (!isDecoded) return raw.map((bytes) => bytes.toString('latin1'))
    return raw.map(({ byteOffset: at, length }) => decoded.slice(at - start, at - start + length))
  }

  /** Most responses start with a whole head that is in order, and one look at it is enough. Gives its length, or 0. */
  #takePlainHead(packet: Buffer): number {
    if (this.#part !== 'head' || this.#held || this.#method === 'CONNECT') return 0
    const end = packet.indexOf(BLANK_LINE) + BLANK_LINE.length
    const head = end <= LONGEST_PLAIN_HEAD ? packet.toString('latin1', 0, end) : ''
    const framing = plainFraming(head)
    if (!framing) return 0
    this.#decoded = head
    this.#decodedFrom = packet.buffer
    this.#decodedAt = packet.byteOffset
    this.hadPlainHead = true
    this.#noteFirstByte()
    this.#enter(framing === 'chunks' && this.#method !== 'HEAD' ? 'chunk-size' : 'rest')
    return end
  }

  #take(packet: Buffer): boolean {
    // What lies between `passed` and `at` is in order, and is passed on in one piece.
    let passed = 0
    let at = this.#skip(packet, this.#takePlainHead(packet))
    while (at < packet.length) {
      const end = this.#findEnd(packet, at)
      const text = packet.toString('latin1', at, end)
      this.#size += text.length
      if (this.#isTooLarge) break
      const piece = this.#held + text
      const adapted = end === undefined ? this.#hold(piece) : this.#adapt(piece)
      if (this.#socket.destroyed) return false
      if (adapted !== text) {
        if (at > passed) this.#pass(packet.subarray(passed, at))
        if (adapted) this.#pass(Buffer.from(adapted, 'latin1'))
        passed = at + text.length
      }
      at = this.#skip(packet, at + text.length)
    }
    if (this.#isTooLarge) {
      this.#socket.destroy(headersTooLarge(this.#maxHeaderBytes))
      return false
    }
    const rest = passed === 0 ? packet : packet.subarray(passed)
    // Never after a 101 or a CONNECT, when the reader is no longer undici.
    return (this.hadPlainHead && this.#offer(rest)) || this.#pass(rest)
  }

  #pass(bytes: Buffer | null): boolean {
    return this.#push.call(this.#socket, bytes)
  }

  get #isTooLarge(): boolean {
    return this.#size > WIRE_BYTES_PER_BYTE * this.#maxHeaderBytes + PADDING
  }

  /** Moves past the bytes that need no reading. */
  #skip(packet: Buffer, from: number): number {
    let at = from
    if (this.#part === 'chunk-data') {
      at = Math.min(packet.length, from + this.#chunkLeft)
      this.#chunkLeft -= at - from
      if (this.#chunkLeft === 0) this.#enter('chunk-end')
    }
    if (this.#held) return at
    if (this.#part === 'chunk-end' && packet[at] === CR && packet[at + 1] === LF) {
      this.#enter('chunk-size')
      return at + 2
    }
    if (this.#part === 'idle') at = packet.length
    else if (this.#part === 'head') while (packet[at] === CR || packet[at] === LF) at++
    else return this.#part === 'rest' ? packet.length : at
    this.#size += at - from
    return at
  }

  /** A head and trailers end with a blank line, and the others with their first. */
  #findEnd(packet: Buffer, from: number): number | undefined {
    const isBlock = this.#part === 'head' || this.#part === 'trailers'
    let isLineBlank = this.#isLineBlank
    for (let at = from; at < packet.length; at++) {
      const byte = packet[at]
      if (byte === LF && (isLineBlank || !isBlock)) return at + 1
      if (byte !== CR) isLineBlank = byte === LF
    }
    this.#isLineBlank = isLineBlank
    return undefined
  }

  /** Keeps an unfinished piece back, unless its first bytes show that it is none. */
  #hold(piece: string): string {
    if (this.#held.length < 'HTTP/'.length && !mayStart(this.#part, piece)) return this.#giveUp(piece)
    if (this.#part === 'head') this.#noteFirstByte()
    this.#held = piece
    return ''
  }

  #adapt(piece: string): string {
    if (!mayStart(this.#part, piece)) return this.#giveUp(piece)
    if (this.#part === 'head') return this.#adaptHead(piece)
    if (this.#part === 'chunk-size') return this.#adaptChunkSize(piece)
    const isTrailers = this.#part === 'trailers'
    this.#enter(isTrailers ? 'idle' : 'chunk-size')
    if (!isTrailers || piece === '\r\n') return '\r\n'
    this.#hasMasked = true
    return maskFraming(mendFields(piece))
  }

  #adaptHead(piece: string): string {
    this.#noteFirstByte()
    const status = Number(piece.slice(STATUS_AT, STATUS_AT + 3))
    if (piece[STATUS_AT] === '0') this.#socket.destroy(notHttp1('The status is below 100'))
    let head = mendFields(piece)
    if (status === 100) head = head.replace('100', String(DISGUISED_CONTINUE))
    // undici 7 takes the length of a 304 for that of a missing body, and undici 8 drops the connection.
    if (status === 304 || status === 204) head = maskFraming(head)
    this.#hasMasked ||= head !== piece

    if (status < 200 && status !== 101) this.#enter('head')
    else if (status === 101 || this.#method === 'CONNECT') this.#enter('rest')
    else if (this.#method === 'HEAD') this.#enter('idle')
    else this.#enter(isChunked(head) ? 'chunk-size' : 'rest')
    return head
  }

  #adaptChunkSize(line: string): string {
    // An extension must end in CRLF: parsers differ on whether a lone LF is part of it.
    const size = /^([0-9a-f]+)(?:[ \t]*\r?\n|[ \t]*;[^\r]*\r\n)$/i.exec(line)?.[1]
    if (size === undefined) return this.#giveUp(line)
    this.#chunkLeft = Number.parseInt(size, 16)
    this.#enter(this.#chunkLeft > 0 ? 'chunk-data' : 'trailers')
    return line.includes(';') ? line : `${size}\r\n`
  }

  #giveUp(piece: string): string {
    this.#enter('rest')
    return piece
  }

  #noteFirstByte(): void {
    const listener = this.#onFirstByte
    this.#onFirstByte = undefined
    listener?.onResponseStart()
  }

  #enter(part: Part): void {
    this.#part = part
    this.#held = ''
    this.#size = 0
    this.#isLineBlank = true
  }
}

function mayStart(part: Part, text: string): boolean {
  if (part === 'head') return text.length < 'HTTP/'.length ? 'HTTP/'.startsWith(text) : text.startsWith('HTTP/')
  if (part === 'chunk-end') return text === '\r' || text === '\n' || text === '\r\n'
  return part === 'trailers' || /^[0-9a-f]/i.test(text)
}

/** RFC 9112, section 6.3: only if that is the last coding. */
function isChunked(head: string): boolean {
  const last = head.match(CODINGS)?.at(-1)
  return last !== undefined && /[:,][ \t]*chunked *$/i.test(last)
}

/** It has no cause: a parser's error holds the bytes that it choked on, cookies and all. */
export function notHttp1(reason: string): Failure {
  const problem = `the reply is not valid HTTP/1.1. Check the URL's scheme and port. ${reason}`
  return new Failure(problem, { code: 'PROTOCOL_ERROR', permanent: true })
}
