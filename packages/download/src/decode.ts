import { decompress } from '@wirecall/client'
import { type BodySource, type HttpRequest, HttpResponse, NetworkError } from '@wirecall/core'

/** Refuses an encoding that cannot be undone, since the saved bytes would not be the file. */
export function checkEncoding(encoding: string, request: HttpRequest): void {
  toDecoded(new Uint8Array(), encoding, request).close()
}

/** Undoes `encoding` on `chunks`, only as fast as the result is read. */
export async function* decode(
  chunks: AsyncIterable<Uint8Array>,
  encoding: string,
  request: HttpRequest,
): AsyncIterable<Uint8Array> {
  const iterator = chunks[Symbol.asyncIterator]()
  const source = toDecoded({ read: async () => (await iterator.next()).value, close() {} }, encoding, request)
  try {
    for (let chunk = await source.read(); chunk; chunk = await source.read()) yield chunk
  } catch (error) {
    throw error instanceof NetworkError
      ? undecodable(`the ${encoding} file is cut short or damaged`, request, error)
      : error
  } finally {
    source.close()
  }
}

function toDecoded(body: Uint8Array | BodySource, encoding: string, request: HttpRequest): BodySource {
  const response = decompress(
    new HttpResponse({ request, status: 200, headers: { 'content-encoding': encoding }, body }),
  )
  if (!response.headers.has('content-encoding')) return response.body.source()
  throw undecodable(
    `the file comes with the Content-Encoding ${JSON.stringify(encoding)}, which cannot be undone`,
    request,
  )
}

function undecodable(problem: string, request: HttpRequest, cause?: unknown): NetworkError {
  const details = { code: 'DECOMPRESSION_FAILED', request, cause, permanent: true }
  return new NetworkError(`${problem}. To save the bytes as they are sent, set Accept-Encoding in headers`, details)
}
