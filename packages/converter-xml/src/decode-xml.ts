import { type BodyContext, decodeText, parseMediaType } from '@wirecall/core'

/** Decodes by the byte-order mark, else the charset, else the encoding declaration, else as UTF-8 (RFC 7303). */
export function decodeXml(bytes: Uint8Array, context: BodyContext): string {
  const start = String.fromCharCode(...bytes.subarray(0, 256)).trimStart()
  const declared = /^<\?xml\s[^>]*?\bencoding\s*=\s*["']([\w.:-]+)/.exec(start)?.[1]
  const label = parseMediaType(context.contentType)?.charset ?? declared?.toLowerCase()
  // .NET's StringWriter declares UTF-16 on text that is then sent as UTF-8. Real UTF-16 is known by its bytes.
  const charset = label?.startsWith('utf-16') ? undefined : label
  // A server's default charset must not garble a document that says it is UTF-8, and is.
  const preferUtf8 = /^utf-?8$/i.test(declared ?? '')
  return decodeText(bytes, { charset, strict: true, preferUtf8, details: context })
}
