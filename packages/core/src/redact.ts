/** What logs and errors show in place of a secret. */
export const REDACTED = '***'

const SECRET_HEADER =
  /^authorization$|-authorization$|cookie|key|token|secret|passw|signature|session|credential|jwt|(?:^|-)auth(?:entication)?\b/i
const HARMLESS_HEADER = /^(?:idempotency-key|sec-websocket-key|access-control-allow-credentials)$/i
const SECRET_PARAMETER =
  /key|token|secret|pass|pwd|auth(?!or$|or[^i])|signature|credential|session|jwt|assertion|^(?:sig|code|sid|otp|appid)$/i
const URL_HEADER = /^(?:(?:content-)?location|referer|link)$/i

/** Whether a header of this name usually carries a credential. */
export function isSecretHeader(name: string): boolean {
  return SECRET_HEADER.test(name) && !HARMLESS_HEADER.test(name)
}

/** Whether a query parameter, form field or JSON key of this name usually carries a credential. */
export function isSecretParameter(name: string): boolean {
  return SECRET_PARAMETER.test(name)
}

/** Hides a URL's user, password and key-like query values. It works on text, so a malformed URL is safe too. */
export function redactUrl(url: string, secretNames: readonly string[] = []): string {
  // Every ? is looked at, so that a key in a URL within a query is found too.
  let isHiding = false
  return url.replace(/^([^/?#]*\/\/)[^/?#]*@/, `$1${REDACTED}@`).replace(/[?&#][^?&#]*/g, (pair) => {
    if (isHiding && pair[0] === '?') return ''
    const name = new URLSearchParams(pair.slice(1)).keys().next().value ?? ''
    isHiding = pair.includes('=') && (isSecretParameter(name) || secretNames.includes(name))
    return isHiding ? pair.slice(0, pair.indexOf('=') + 1) + REDACTED : pair
  })
}

/** A header's value as it may be shown in a log. */
export function redactHeader(name: string, value: string, secretNames: readonly string[] = []): string {
  const lowerName = name.toLowerCase()
  if (isSecretHeader(name) || secretNames.some((secret) => secret.toLowerCase() === lowerName)) return REDACTED
  return URL_HEADER.test(name) ? redactUrl(value, secretNames) : value
}

/** The key under which Node's `util.inspect` and `console.log` look for a custom view. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom')
