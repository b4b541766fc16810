import { parseMediaType } from '../body/media-type.js'
import type { HttpRequest } from './request.js'

const BOUNDARY = /;\s*boundary=(?:"[^"]*"|[^;]*)/i

/** The `Content-Type` to send, if it is not the one that the request has: its body's, or its own with the body's boundary. */
export function contentTypeToSet({ headers, body }: HttpRequest): string | undefined {
  if (body?.contentType === undefined) return undefined
  const own = headers.get('content-type')
  if (own === undefined) return body.contentType
  const boundary = BOUNDARY.exec(body.contentType)?.[0]
  return boundary && parseMediaType(own)?.type === 'multipart' ? own.replace(BOUNDARY, '') + boundary : undefined
}
