import { Readable, type Transform } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import zlib from 'node:zlib'
import { type HttpRequest, NetworkError } from '@wirecall/core'

type MakeDecoder = () => Transform

const DECODERS = new Map<string, MakeDecoder | undefined>([
  ['gzip', zlib.createGunzip],
  ['x-gzip', zlib.createGunzip],
  ['deflate', zlib.createInflate],
  ['br', zlib.createBrotliDecompress],
  // In Node 22.15 and later.
  ['zstd', (zlib as { createZstdDecompress?: MakeDecoder }).createZstdDecompress],
])

/** Refuses an encoding that cannot be undone, since the saved bytes would not be the file. */
export function checkEncoding(encoding: string, request: HttpRequest): MakeDecoder {
  const makeDecoder = DECODERS.get(encoding)
  if (makeDecoder) return makeDecoder
  const problem = `the file comes with the Content-Encoding ${JSON.stringify(encoding)}, which cannot be undone`
  throw undecodable(problem, request)
}

/** Undoes `encoding` on `chunks`, only as fast as the result is read. */
export async function* decode(
  chunks: AsyncIterable<Uint8Array>,
  encoding: string,
  request: HttpRequest,
): AsyncIterable<Uint8Array> {
  const decoder = checkEncoding(encoding, request)()
  // A failure on either side destroys the decoder, and so is thrown below.
  pipeline(Readable.from(chunks, { highWaterMark: 1 }), decoder).catch(() => {})
  try {
    yield* decoder
  } catch (cause) {
    const { syscall, message } = cause as NodeJS.ErrnoException
    if (syscall || request.signal?.aborted) throw cause
    throw undecodable(`the ${encoding} body is cut short or damaged: ${message}`, request, cause)
  }
}

function undecodable(problem: string, request: HttpRequest, cause?: unknown): NetworkError {
  const details = { code: 'DECOMPRESSION_FAILED', request, cause, permanent: true }
  return new NetworkError(`${problem}. To save the bytes as they are sent, set Accept-Encoding in headers`, details)
}
