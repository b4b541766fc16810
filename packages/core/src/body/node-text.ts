import { builtIn } from '../host.js'

interface Decodable {
  toString(encoding: string): string
}

interface NodeBuffers {
  readonly Buffer: { from(buffer: ArrayBufferLike, at: number, length: number): Decodable }
  isAscii(bytes: Uint8Array): boolean
  isUtf8(bytes: Uint8Array): boolean
  transcode(bytes: Uint8Array, from: string, to: string): Decodable
}

/** Below this size, `TextDecoder` is as quick. */
const LEAST_BYTES = 4096
/** Above this size, two bytes for each character and a copy of them weigh more than the time that they save. */
const MOST_TRANSCODED = 16 * 1024 * 1024

/** Before version 24, Node's own decoding takes three times as long as going by way of UTF-16. */
const decodesSlowly = () => Number.parseInt(builtIn<NodeProcess>('process')?.versions.node ?? '', 10) < 24
type NodeProcess = { readonly versions: { readonly node?: string } }

/** Valid UTF-8 as text, in a fraction of `TextDecoder`'s time. It gives `undefined` for whatever is left to that. */
export function decodeByNode(bytes: Uint8Array): string | undefined {
  const node = bytes.length >= LEAST_BYTES && builtIn<NodeBuffers>('buffer')
  if (!node) return undefined
  try {
    const view = node.Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
    if (node.isAscii(bytes)) return view.toString('latin1')
    if (!node.isUtf8(bytes)) return undefined
    const byUtf16 = bytes.length <= MOST_TRANSCODED && decodesSlowly()
    const text = byUtf16 ? node.transcode(bytes, 'utf8', 'utf16le').toString('utf16le') : view.toString('utf8')
    return text[0] === '\ufeff' ? text.slice(1) : text
  } catch {
    // Other runtimes have only parts of the module.
    return undefined
  }
}
