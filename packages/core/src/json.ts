import { ConversionError, type ConversionErrorDetails } from './errors.js'

export interface JsonOptions {
  /** What an integer beyond 2^53 becomes. `bigint` by default; `number` rounds it. */
  readonly bigIntegers?: 'bigint' | 'string' | 'number'
}

/** The digits of 2^53: a shorter integer is always exact. */
const LONG = 16

/** `JSON.parse`, but no integer loses a digit, and a failure is a `conversion` error that says where it broke. */
export function parseJson(text: string, options: JsonOptions = {}, details?: ConversionErrorDetails): unknown {
  try {
    const value: unknown = JSON.parse(text)
    const { bigIntegers = 'bigint' } = options
    if (bigIntegers === 'number' || !hasLongDigitRun(text)) return value
    const marker = bigIntegers === 'bigint' ? `${crypto.getRandomValues(new Uint32Array(4)).join('-')}:` : ''
    const quoted = quoteBigIntegers(text, marker)
    if (quoted === undefined) return value
    if (!marker) return JSON.parse(quoted)
    return JSON.parse(quoted, (_key, item: unknown) =>
      typeof item === 'string' && item.startsWith(marker) ? BigInt(item.slice(marker.length)) : item,
    )
  } catch (error) {
    throw new ConversionError(describeFailure(text, error), { code: 'INVALID_JSON', ...details })
  }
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
function describeFailure(text: string, error: unknown): string {
  const start = text.trimStart()
  if (start === '') return 'expected JSON, but the body is empty'
  if (start[0] === '<') return 'expected JSON, but the body is HTML or XML, from its first character'
  if (!(error instanceof SyntaxError)) return 'the JSON is nested too deeply'
  const position = /position (\d+)/.exec(error.message)?.[1]
  if (Number(position) >= text.length || /end of/.test(error.message)) {
    return `the JSON is cut short at position ${text.length}`
  }
  if (/after JSON/.test(error.message)) return `the JSON is followed by more text at position ${position}`
  return position ? `the body is not valid JSON at position ${position}` : 'the body is not valid JSON'
}
