import { REDACTED } from '@wirecall/core'

/** One way in which text gives a value a name. */
interface Notation {
  /** Matches up to the value, and captures the name first. */
  readonly label: RegExp
  /** Where the value that starts at `from` ends. One that is cut short ends with the text. */
  end(text: string, from: number, label: RegExpExecArray): number
  readonly mask: string
}

// No pattern can run past the character that starts its next match, which keeps each pass linear.
const NOTATIONS: readonly Notation[] = [
  // JSON
  { label: /"([^"\\]*(?:\\u[^"\\]*)*)"\s*:\s*/g, end: endOfJsonValue, mask: `"${REDACTED}"` },
  // JSON within a JSON string: the rest of that string goes.
  { label: /"([^"\\]*)\\+"\s*:/g, end: (text, from) => closingQuote(text, from), mask: REDACTED },
  // A multipart field
  { label: /; name="([^"\r\n]*)"/g, end: endOfPart, mask: `\r\n\r\n${REDACTED}` },
  // An XML element
  {
    label: /<([\w:.-]+)(?:\s[^<>]*)?(?<!\/)>/g,
    end: (text, from, [, name]) => find(text, `</${name}`, from),
    mask: REDACTED,
  },
  // A form field, a URL's query, or an XML attribute
  { label: /(?<![\w.%[\]+-])([\w.%[\]+-]+)=(["']?)/g, end: endOfPair, mask: REDACTED },
]

/**
 * Hides the values that have secret names, and passwords in URLs. It looks for every notation whatever the declared
 * type, and parses none in full, since a body may be mislabeled, malformed or cut short.
 */
export function redactText(text: string, isSecret: (name: string) => boolean): string {
  const redacted = NOTATIONS.reduce((current, notation) => hide(current, notation, isSecret), text)
  return redacted.replace(/:\/\/[^/\s"]*@/g, `://${REDACTED}@`)
}

function hide(text: string, { label, end, mask }: Notation, isSecret: (name: string) => boolean): string {
  let shown = ''
  let copied = 0
  const pattern = new RegExp(label)
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    if (!isSecret(decodeName(match[1] as string))) continue
    shown += text.slice(copied, pattern.lastIndex) + mask
    copied = end(text, pattern.lastIndex, match)
    pattern.lastIndex = copied
  }
  return shown + text.slice(copied)
}

function decodeName(name: string): string {
  return name.replace(/%([\da-f]{2})|\\u([\da-f]{4})/gi, (_escape, byte?: string, unit?: string) =>
    String.fromCharCode(Number.parseInt(byte ?? unit ?? '', 16)),
  )
}

function find(text: string, needle: string, from: number): number {
  const at = text.indexOf(needle, from)
  return at < 0 ? text.length : at
}

function closingQuote(text: string, from: number): number {
  let at = from
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1
  return at
}

function endOfJsonValue(text: string, from: number): number {
  let depth = 0
  for (let at = from; at < text.length; at++) {
    const char = text.charAt(at)
    if (depth === 0 && ',}]\r\n'.includes(char)) return at
    if (char === '"') at = closingQuote(text, at + 1)
    else if (char === '{' || char === '[') depth++
    else if (char === '}' || char === ']') depth--
  }
  return text.length
}

function endOfPart(text: string, from: number): number {
  // A boundary has at most 70 characters, after two dashes.
  const boundary = /^--[^\r\n]+/.exec(text.slice(0, 72))
  return boundary ? find(text, `\r\n${boundary[0]}`, from) : text.length
}

function endOfPair(text: string, from: number, [, , quote]: RegExpExecArray): number {
  if (quote) return find(text, quote, from)
  let at = from
  while (at < text.length && !'&"\r\n'.includes(text.charAt(at))) at += text[at] === '\\' ? 2 : 1
  return at
}
