import zlib from 'node:zlib'

interface Coding {
  /** `options` say how to treat input that stops early. */
  decode(bytes: Uint8Array, options: { finishFlush?: number }): Buffer
  encode(bytes: Uint8Array): Buffer
  /** The `finishFlush` with which a body that is cut short gives what it has. */
  readonly flush: number
}

const { BROTLI_OPERATION_FLUSH, BROTLI_PARAM_QUALITY, Z_SYNC_FLUSH } = zlib.constants
const ZSTD_E_FLUSH = 1

const gzip: Coding = { decode: zlib.gunzipSync, encode: zlib.gzipSync, flush: Z_SYNC_FLUSH }
const deflate: Coding = {
  // Some servers leave off the zlib wrapper, whose first byte names method 8.
  decode: (bytes, options) => ((bytes[0] ?? 0) % 16 === 8 ? zlib.inflateSync : zlib.inflateRawSync)(bytes, options),
  encode: zlib.deflateSync,
  flush: Z_SYNC_FLUSH,
}
const br: Coding = {
  decode: zlib.brotliDecompressSync,
  encode: (bytes) => zlib.brotliCompressSync(bytes, { params: { [BROTLI_PARAM_QUALITY]: 1 } }),
  flush: BROTLI_OPERATION_FLUSH,
}
const CODINGS = new Map(Object.entries({ gzip, 'x-gzip': gzip, deflate, br }))

// In Node 22.15 and later.
const { zstdDecompressSync, zstdCompressSync } = zlib as {
  zstdDecompressSync?: (bytes: Uint8Array, options: object) => { buffer: Buffer; engine: { bytesWritten: number } }
  zstdCompressSync?: Coding['encode']
}
if (zstdDecompressSync && zstdCompressSync) {
  // Node may stop without a word after the first frame.
  const decodeFrames: Coding['decode'] = (bytes, options) => {
    const frames: Buffer[] = []
    for (let at = 0; at < bytes.length; ) {
      const { buffer, engine } = zstdDecompressSync(bytes.subarray(at), { ...options, info: true })
      frames.push(buffer)
      at += engine.bytesWritten || bytes.length
    }
    return Buffer.concat(frames)
  }
  CODINGS.set('zstd', { decode: decodeFrames, encode: zstdCompressSync, flush: ZSTD_E_FLUSH })
}

/** Undoes a `Content-Encoding`. It gives `undefined` for a coding that is not known, and for damaged bytes. */
export function decode(bytes: Buffer, header: string | undefined, mayBeCutShort = false): Buffer | undefined {
  if (bytes.length === 0) return bytes
  try {
    return codingsOf(header)?.reduceRight(
      (coded, coding) => coding.decode(coded, mayBeCutShort ? { finishFlush: coding.flush } : {}),
      bytes,
    )
  } catch {
    return undefined
  }
}

/** Applies a `Content-Encoding`, if all of it is in `accepted`, which is a request's `Accept-Encoding`. */
export function encode(bytes: Buffer, header: string | undefined, accepted: string | undefined): Buffer | undefined {
  if (!namesIn(header).every((name) => namesIn(accepted).includes(name))) return undefined
  return codingsOf(header)?.reduce((plain, coding) => coding.encode(plain), bytes)
}

function codingsOf(header: string | undefined): Coding[] | undefined {
  const codings = namesIn(header).map((name) => CODINGS.get(name))
  return codings.every((coding) => coding !== undefined) ? codings : undefined
}

function namesIn(header: string | undefined): string[] {
  return (header?.toLowerCase().match(/[\w-]+/g) ?? []).filter((name) => name !== 'identity')
}
