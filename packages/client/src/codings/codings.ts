import type { Transform } from 'node:stream'
import zlib from 'node:zlib'

interface DecodeOptions {
  readonly maxOutputLength?: number
  readonly chunkSize?: number
  readonly info?: boolean
}

/** `bytesWritten` counts the input that it has used. */
export type Decoder = Transform & { readonly bytesWritten: number }

/** One `Content-Encoding`. */
export interface Coding {
  readonly name: string
  /** With `info`, it gives `{ buffer, engine }`, which Node's types do not say. */
  decode(bytes: Uint8Array, options: DecodeOptions): unknown
  createStream(start: Uint8Array, options: DecodeOptions): Decoder
}

const gzip: Coding = {
  name: 'gzip',
  decode: zlib.gunzipSync,
  createStream: (_start, options) => zlib.createGunzip(options),
}

// "deflate" should have a zlib wrapper (RFC 1950), whose first byte names method 8, but some servers leave it off.
const isWrapped = (start: Uint8Array) => ((start[0] ?? 0) & 0x0f) === 8

const deflate: Coding = {
  name: 'deflate',
  decode: (bytes, options) => (isWrapped(bytes) ? zlib.inflateSync : zlib.inflateRawSync)(bytes, options),
  createStream: (start, options) => (isWrapped(start) ? zlib.createInflate(options) : zlib.createInflateRaw(options)),
}

const brotli: Coding = {
  name: 'br',
  decode: zlib.brotliDecompressSync,
  createStream: (_start, options) => zlib.createBrotliDecompress(options),
}

// In Node 22.15 and later.
const { zstdDecompressSync, createZstdDecompress } = zlib as {
  zstdDecompressSync?: Coding['decode']
  createZstdDecompress?: (options: DecodeOptions) => Decoder
}

export const CODINGS = new Map([
  ['gzip', gzip],
  ['x-gzip', gzip],
  ['deflate', deflate],
  ['br', brotli],
])

if (zstdDecompressSync && createZstdDecompress) {
  CODINGS.set('zstd', {
    name: 'zstd',
    decode: zstdDecompressSync,
    createStream: (_start, options) => createZstdDecompress(options),
  })
}
