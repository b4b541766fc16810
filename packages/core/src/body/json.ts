import { ConversionError, type ConversionErrorDetails, LimitError, UsageError } from '../errors.js'
import { guardingReplacer, isPlainJson } from './json-guard.js'

/** How JSON is parsed. */
export interface JsonOptions {
  /**
   * What an integer beyond 2^53 becomes. `'number'` rounds it, as `JSON.parse` does.
   *
   * @default 'bigint'
   */
  readonly bigIntegers?: 'bigint' | 'string' | 'number'
}

/** The digits of 2^53: a shorter integer is always exact. */
const LONG = 16
/** Making a `bigint` takes more than linear time in its digits. */
const MAX_BIGINT_DIGITS = 4096

/** `JSON.parse`, but no integer loses a digit, and a failure is a `conversion` error that says where it broke. */
export function parseJson(text: string, options?: JsonOptions, details?: ConversionErrorDetails): unknown {
  try {
    const value: unknown = JSON.parse(text)
    const bigIntegers = options?.bigIntegers ?? 'bigint'
    if (bigIntegers === 'number' || !hasLongDigitRun(text)) return value
    const marker = bigIntegers === 'bigint' ? randomMarker() : ''
    const quoted = quoteBigIntegers(text, marker)
    if (quoted === undefined) return value
    if (!marker) return JSON.parse(quoted)
    return mapStrings(JSON.parse(quoted), (item) => {
      if (!item.startsWith(marker)) return item
      if (item.length - marker.length <= MAX_BIGINT_DIGITS) return BigInt(item.slice(marker.length))
      const problem = `a JSON integer has over ${MAX_BIGINT_DIGITS} digits. Set bigIntegers to 'string'`
      throw new LimitError(problem, { code: 'INTEGER_TOO_LONG', ...details })
    })
  } catch (error) {
    if (error instanceof LimitError) throw error
    throw new ConversionError(describeFailure(text, error as Error), { code: 'INVALID_JSON', ...details })
  }
}

/**
 * `JSON.stringify`, but a `bigint` is written as its digits, and what it would drop or change, such as a `Set`, `NaN`
 * or a function, is a `usage` error that gives the path to it. `toJSON` and `undefined` work as usual.
 */
export function stringifyJson(value: unknown): string {
  const text: string | undefined = isPlainJson(value) ? JSON.stringify(value) : stringifyWithCare(value)
  if (text === undefined) throw new UsageError('undefined cannot be sent as JSON')
  return text
}

// Only when it must be, since a replacer makes `JSON.stringify` several times slower.
function stringifyWithCare(value: unknown): string {
  let marker: string | undefined
  const replacer = guardingReplacer((integer) => {
    marker ??= randomMarker()
    return marker + integer
  })
  const text = JSON.stringify(value, replacer)
  return marker ? text.replace(new RegExp(`"${marker}(-?\\d+)"`, 'g'), '$1') : text
}

// Not a reviver, which recurses, and so fails on deep JSON that parses without one.
function mapStrings(root: unknown, map: (text: string) => unknown): unknown {
  const holder = { root }
  const pending: object[] = [holder]
  while (pending.length > 0) {
    const node = pending.pop() as Record<string | number, unknown>
    for (const key of Array.isArray(node) ? node.keys() : Object.keys(node)) {
      const item = node[key]
      if (typeof item === 'string') node[key] = map(item)
      else if (typeof item === 'object' && item !== null) pending.push(item)
    }
  }
  return holder.root
}

// Random, so that no string in the data can pass for a marked number.
function randomMarker(): string {
  return `${crypto.getRandomValues(new Uint32Array(4)).join('-')}:`
}

function isDigit(text: string, at: number): boolean {
  const code = text.charCodeAt(at)
  return code >= 48 && code <= 57
}

// Looks at every 16th character, since a run of 16 digits must cover one of them.
function hasLongDigitRun(text: string): boolean {
  for (let end = LONG - 1; end < text.length; ) {
    let at = end
    while (at > end - LONG && isDigit(text, at)) at--
    if (at === end - LONG) return true
    end = at + LONG
  }
  return false
}

/** `text` must be valid JSON. Gives `undefined` if it has no big integer. */
function quoteBigIntegers(text: string, marker: string): string | undefined {
  let quoted = ''
  let copied = 0
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '"') {
      for (at++; text[at] !== '"'; at++) if (text[at] === '\\') at++
    } else if (text[at] === '-' || isDigit(text, at)) {
      const start = at
      while (at < text.length && '0123456789+-.eE'.includes(text.charAt(at))) at++
      const number = text.slice(start, at)
      if (number.length < LONG || /[.eE]/.test(number) || Number.isSafeInteger(Number(number))) continue
      quoted += `${text.slice(copied, start)}"${marker}${number}"`
      copied = at
    }
  }
  return copied === 0 ? undefined : quoted + text.slice(copied)
}

// The engine's own message is not passed on, since it quotes the body, which may hold secrets.
function describeFailure(text: string, error: Error): string {
  const start = text.trimStart()
  if (start === '') return 'expected JSON, but the body is empty'
  if (start[0] === '<') return 'expected JSON, but the body is HTML or XML, from its first character'
  // For an unexpected token V8 gives no position, only up to ten characters on either side.
  const [, token = '', isCut, excerpt] = /^Unexpected token '(.)', (\.{3})?"(.*)"/s.exec(error.message) ?? []
  if (excerpt) {
    const near = text.indexOf(excerpt) + (isCut ? 10 : excerpt.indexOf(token))
    return `the body is not valid JSON near position ${near}${knownSlip(text, near)}`
  }
  const position = /position (\d+)/.exec(error.message)?.[1]
  if (Number(position) >= text.length || /end of/.test(error.message)) {
    return `the JSON is cut short at position ${text.length}`
  }
  if (/after JSON/.test(error.message)) return `the JSON is followed by more text at position ${position}`
  if (!position) return 'the body is not valid JSON'
  return `the body is not valid JSON at position ${position}${knownSlip(text, Number(position))}`
}

/** What laxer writers put at `position`, if it is one of those things. */
function knownSlip(text: string, position: number): string {
  const next = text.slice(position, position + 8)
  if (/^(?:NaN|Infinity)/.test(next)) return ': JSON has no NaN or Infinity'
  if (/^(?:\/[/*]|#)/.test(next)) return ': JSON has no comments'
  if (next.startsWith('```')) return ': it is inside a Markdown fence'
  return /^[\]}]/.test(next) && text.slice(0, position).trimEnd().endsWith(',') ? ': a comma follows the last item' : ''
}
