import { ConversionError, type ConversionErrorDetails, LimitError } from '../errors.js'
import { builtIn, HAS_PROCESS } from '../host.js'

/** How bytes are turned into text. */
export interface DecodeOptions {
  /** The declared charset. A byte-order mark overrides it. */
  readonly charset?: string
  /**
   * For formats such as JSON, which begin with ASCII and must not be read wrong: bytes that do not fit the encoding are
   * an error instead of U+FFFD, and UTF-16 is known by its zero bytes even without a mark.
   * @default false
   */
  readonly strict?: boolean
  /**
   * Has `decodeText` read bytes that are valid UTF-8 as UTF-8, whatever `charset` says.
   *
   * @default the value of `strict`
   */
  readonly preferUtf8?: boolean
  /** What any error should say about the request and response. */
  readonly details?: ConversionErrorDetails
}

/** Decodes text that arrives in pieces. */
export interface ChunkDecoder {
  /** Gives the text so far, and keeps a partial character for the next chunk. At the end, call it with no chunk. */
  decode(chunk?: Uint8Array): string
}

/** The encoding of text that begins with `start`: its first four bytes, or all if there are fewer. */
export function detectEncoding(start: Uint8Array, { charset, strict }: DecodeOptions = {}): string {
  const a = start[0]
  const b = start[1]
  if (a === 0xef && b === 0xbb && start[2] === 0xbf) return 'utf-8'
  if ((a === 0xff && b === 0xfe) || (strict && a && b === 0)) {
    return start[2] === 0 && start[3] === 0 ? 'utf-32le' : 'utf-16le'
  }
  if ((a === 0xfe && b === 0xff) || (strict && a === 0 && b)) return 'utf-16be'
  if (a === 0 && b === 0 && (strict || (start[2] === 0xfe && start[3] === 0xff))) return 'utf-32be'
  return charset ?? 'utf-8'
}

/** Real encodings that `TextDecoder` lacks, and whose bytes would pass for UTF-8 with another meaning. */
const UNLIKE_UTF8 = /^(?:utf-?(?:7|16|32)|ucs-?[24]|(?:cs)?iso-?2022|hz-|ebcdic)/i

/**
 * A decoder for `encoding` that drops a leading byte-order mark and fails with `conversion` errors. Under a label that
 * names no encoding, such as `utf8mb4` or `binary`, it reads valid UTF-8 and nothing else.
 */
export function createDecoder(encoding: string, options: DecodeOptions = {}): ChunkDecoder {
  let decoder: InstanceType<typeof TextDecoder>
  let failure = malformed
  try {
    decoder = new TextDecoder(encoding, { fatal: options.strict ?? false })
  } catch {
    if (UNLIKE_UTF8.test(encoding)) throw unknownCharset(encoding, options)
    decoder = new TextDecoder('utf-8', { fatal: true })
    failure = unknownCharset
  }
  return {
    decode(chunk) {
      try {
        // Always in streaming mode: otherwise Node 20 reads windows-1252 as Latin-1, and 0x80 is not €.
        return chunk ? decoder.decode(chunk, { stream: true }) : decoder.decode()
      } catch {
        throw failure(encoding, options)
      }
    },
  }
}

/** The longest string in V8. */
const MAX_TEXT_BYTES = 2 ** 29 - 24

let lenientUtf8: InstanceType<typeof TextDecoder> | undefined
let strictUtf8: InstanceType<typeof TextDecoder> | undefined

/** Decodes by the byte-order mark, else the charset, else as UTF-8. */
export function decodeText(bytes: Uint8Array, options: DecodeOptions = {}): string {
  if (bytes.length > MAX_TEXT_BYTES) {
    const problem = `the body is larger than ${MAX_TEXT_BYTES} bytes, which may not fit in a string. Stream it`
    throw new LimitError(problem, { code: 'TEXT_TOO_LONG', request: options.details?.request })
  }
  const encoding = detectEncoding(bytes, options)
  if (encoding === 'utf-8') {
    lenientUtf8 ??= new TextDecoder()
    const text = options.strict ? asUtf8(bytes) : lenientUtf8.decode(bytes)
    if (text === undefined) throw malformed(encoding, options)
    return text
  }
  const text = (options.preferUtf8 ?? options.strict) && mayBeUtf8(bytes) ? asUtf8(bytes) : undefined
  if (text !== undefined) return text
  const decoder = createDecoder(encoding, options)
  return decoder.decode(bytes) + decoder.decode()
}

// UTF-16, and ISO-2022-JP with its escapes, are often valid UTF-8 by chance.
function mayBeUtf8(bytes: Uint8Array): boolean {
  return detectEncoding(bytes, { strict: true }) === 'utf-8' && !bytes.includes(0x1b)
}

interface NodeBuffers {
  isAscii?(bytes: Uint8Array): boolean
  isUtf8?(bytes: Uint8Array): boolean
  readonly Buffer: { from(buffer: ArrayBufferLike, at: number, length: number): { toString(encoding: string): string } }
}

/** From this size, Node checks a text and then reads it in less time than `TextDecoder` takes for both. */
const LARGE_TEXT = 4096

function asUtf8(bytes: Uint8Array): string | undefined {
  const node = HAS_PROCESS && bytes.length >= LARGE_TEXT ? builtIn<NodeBuffers>('buffer') : undefined
  const encoding = node?.isAscii?.(bytes) ? 'latin1' : node?.isUtf8?.(bytes) && 'utf8'
  if (node && encoding) {
    const text = node.Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString(encoding)
    return text[0] === '\ufeff' ? text.slice(1) : text
  }
  strictUtf8 ??= new TextDecoder('utf-8', { fatal: true })
  try {
    return strictUtf8.decode(bytes)
  } catch {
    return undefined
  }
}

function unknownCharset(encoding: string, { details }: DecodeOptions): ConversionError {
  const problem = `the body is in ${JSON.stringify(encoding.slice(0, 40))}, which cannot be decoded. Read it as bytes`
  return new ConversionError(problem, { code: 'UNKNOWN_CHARSET', ...details })
}

function malformed(encoding: string, { details }: DecodeOptions): ConversionError {
  const problem = `the body is not valid ${encoding}. It is cut short, or the server must name its real charset`
  return new ConversionError(problem, { code: 'MALFORMED_TEXT', ...details })
}
