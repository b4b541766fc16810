import {
  type BodyContext,
  type BodySource,
  chunksSource,
  type HttpHeaders,
  type ItemStream,
  LimitError,
  parseMediaType,
  ResponseBody,
  streamItems,
} from '@wirecall/core'
import { BoundaryScanner, invalidMultipart } from './boundary-scanner.js'
import { namesOf, readPartHead } from './read-part-head.js'

/** One part of a multipart response. */
export interface ReceivedPart {
  /** The part's own headers, such as its `Content-Type`. */
  readonly headers: HttpHeaders
  /** The field name in its `Content-Disposition`, if it has one. */
  readonly name: string | undefined
  /** The file name, as the server gave it. Never use it as a path unchecked. */
  readonly filename: string | undefined
  /** It streams, so read it before asking for the next part, which closes it. */
  readonly body: ResponseBody
}

/** RFC 2046 allows 70 characters, and some servers go beyond. */
const MAX_BOUNDARY = 256
const BOUNDARY = /^[\x20-\x7e]+$/

/** The parts of any `multipart/*` body: a response's, or that of a part which is itself multipart. */
export function readParts(body: ResponseBody): ItemStream<ReceivedPart> {
  const mediaType = parseMediaType(body.contentType)
  const boundary = mediaType?.parameters.get('boundary') ?? ''
  if (mediaType?.type !== 'multipart' || !BOUNDARY.test(boundary)) {
    body.close()
    throw invalidMultipart('expected a multipart Content-Type with a boundary', body.context)
  }
  if (boundary.length > MAX_BOUNDARY) {
    body.close()
    const problem = `the multipart boundary is longer than ${MAX_BOUNDARY} characters`
    throw new LimitError(problem, { code: 'BOUNDARY_TOO_LONG', request: body.context.request })
  }
  return streamItems(body, (source) => splitParts(source, boundary, body.context))
}

async function* splitParts(source: BodySource, boundary: string, context: BodyContext): AsyncGenerator<ReceivedPart> {
  const scanner = new BoundaryScanner(source, boundary, context)
  while (await scanner.nextSection()) {
    const { headers, rest } = await readPartHead(scanner, context)
    let lastRead: Promise<Uint8Array | undefined> | undefined
    let isClosed = false
    const remainder: BodySource = {
      async read() {
        if (isClosed) return undefined
        lastRead = scanner.read()
        return lastRead
      },
      close() {
        isClosed = true
      },
    }
    const own = { ...context, contentType: headers.get('content-type'), contentLength: undefined }
    const body = new ResponseBody(chunksSource([rest], remainder), own)
    yield { headers, ...namesOf(headers.get('content-disposition')), body }
    body.close()
    // Only one read may be pending on the scanner.
    await lastRead
  }
  // To the end, so that the connection can be used again.
  while (await source.read());
}
