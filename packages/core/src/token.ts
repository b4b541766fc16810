const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/

/** Whether `text` may be a header name or a method (RFC 9110, section 5.6.2). */
export function isToken(text: unknown): text is string {
  return typeof text === 'string' && TOKEN.test(text)
}
