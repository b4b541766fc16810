import { isUtf8 } from 'node:buffer'
import { createHash } from 'node:crypto'
import { parseMediaType } from '@wirecall/core'
import { type Judge, redactText } from './redact-text.js'
import { REDACTED, type Secrets } from './secrets.js'

/** A body as a string from which `Buffer.from(text, encoding)` gives its bytes back. */
export interface BodyText {
  readonly text: string
  readonly encoding: 'utf8' | 'utf16le' | 'latin1'
  /** A change of length would damage it. */
  readonly isBinary: boolean
}

/** Takes the place of a request's random boundary. */
export const BOUNDARY = 'boundary'

const TEXTUAL = /^text\/|json|xml|urlencoded|javascript|graphql|yaml/
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what tells bytes from text
const CONTROL = /[\0-\x08\x0e-\x1a]/

/** A response's body with its named secrets hidden, and nothing else changed. */
export function redactResponseBody(bytes: Buffer, contentType: string | undefined, secrets: Secrets): BodyText {
  const judge = { secrets, isData: true }
  const boundary = boundaryOf(contentType)
  if (!boundary) return redactWhole(bytes, contentType, judge)
  const parts = mapParts(bytes, boundary, judge, ({ text, encoding }) => Buffer.from(text, encoding))
  const whole = Buffer.from(parts.join(`--${boundary}`), 'latin1')
  const encoding = isUtf8(whole) ? 'utf8' : 'latin1'
  return { text: whole.toString(encoding), encoding, isBinary: encoding === 'latin1' }
}

/** A request's body is kept only to be compared, so its boundary is made the same each time and bytes become a digest. */
export function describeRequestBody(bytes: Buffer, contentType: string | undefined, secrets: Secrets): string {
  const judge = { secrets, isData: false }
  const boundary = boundaryOf(contentType)
  if (!boundary) return describe(redactWhole(bytes, contentType, judge))
  const parts = mapParts(bytes, boundary, judge, (part) => Buffer.from(describe(part)))
  return Buffer.from(parts.join(`--${BOUNDARY}`), 'latin1').toString()
}

function describe({ text, encoding, isBinary }: BodyText): string {
  if (!isBinary) return text
  return `[${Buffer.byteLength(text, encoding)} bytes, sha256 ${createHash('sha256').update(text, encoding).digest('hex')}]`
}

function redactWhole(bytes: Buffer, contentType: string | undefined, judge: Judge): BodyText {
  const mediaType = parseMediaType(contentType)
  const isTextual = TEXTUAL.test(mediaType?.essence ?? '')
  const isWide = isTextual && bytes.length % 2 === 0 && (bytes[1] === 0 || (bytes[0] === 0xff && bytes[1] === 0xfe))
  const encoding = isWide ? 'utf16le' : isUtf8(bytes) ? 'utf8' : 'latin1'
  const text = bytes.toString(encoding)
  if (!isTextual && (encoding === 'latin1' || CONTROL.test(text))) {
    return { text: bytes.toString('latin1'), encoding: 'latin1', isBinary: true }
  }
  return { text: redactText(text, judge), encoding, isBinary: false }
}

function boundaryOf(contentType: string | undefined): string | undefined {
  const mediaType = parseMediaType(contentType)
  return mediaType?.type === 'multipart' ? mediaType.parameters.get('boundary') : undefined
}

/** What stands between the boundaries, as Latin-1, with each part's content redacted and then written by `write`. */
function mapParts(bytes: Buffer, boundary: string, judge: Judge, write: (content: BodyText) => Buffer): string[] {
  const redactPart = (part: string) => {
    const start = part.indexOf('\r\n\r\n') + 4
    const head = start < 4 ? '' : part.slice(0, start)
    const tail = part.endsWith('\r\n') && part.length >= head.length + 2 ? '\r\n' : ''
    const content = Buffer.from(part.slice(head.length, part.length - tail.length), 'latin1')
    const [, name = ''] = /;\s*name="?([^";\r\n]*)/i.exec(head) ?? []
    if (judge.secrets.hides(name, content.toString(), judge.isData)) return head + REDACTED + tail
    const [, contentType] = /^content-type:(.*)/im.exec(head) ?? []
    return head + write(redactWhole(content, contentType, judge)).toString('latin1') + tail
  }
  return bytes.toString('latin1').split(`--${boundary}`).map(redactPart)
}
