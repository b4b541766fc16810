import type { OutgoingHttpHeaders } from 'node:http2'
import type { Outgoing } from '../wire/codec.js'

// As a prototype it makes `__proto__` a plain key, as null would, but V8 keeps the object in its fast form.
const NOTHING = Object.create(null)

/** A request's head, as `node:http2` takes it. */
export function toHeaders({
  method,
  scheme,
  host,
  target,
  fields,
  contentLength,
  expectsContinue,
}: Outgoing): OutgoingHttpHeaders {
  const headers: OutgoingHttpHeaders = Object.create(NOTHING)
  headers[':method'] = method
  headers[':scheme'] = scheme
  headers[':authority'] = host
  headers[':path'] = target
  for (let i = 0; i < fields.length; i += 2) {
    const name = (fields[i] as string).toLowerCase()
    const value = fields[i + 1] as string
    if (name === 'http2-settings' || (name === 'te' && value !== 'trailers')) continue
    // Joined, since Node refuses a list for the many names that it thinks may appear only once.
    headers[name] = name in headers ? `${headers[name]}${name === 'cookie' ? ';' : ','} ${value}` : value
  }
  if (contentLength !== undefined) headers['content-length'] = contentLength
  if (expectsContinue) headers.expect = '100-continue'
  return headers
}
