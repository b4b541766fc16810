import { type ConverterContext, type TextPlace, UsageError } from '@wirecall/core'

/** Text that is already percent-encoded. */
export interface Encoded {
  readonly [ENCODED]: string
}

export type PathValue = string | number | bigint | boolean | Date | Encoded

type Item = string | number | bigint | boolean | Date | URL | null | undefined
type Values<Value> =
  | Readonly<Record<string, Value | readonly Value[]>>
  | Iterable<readonly [name: string | Encoded, value: Value | readonly Value[]]>

/** A query or form whose names are not known ahead: an object, a `Map`, `URLSearchParams` or a list of pairs. */
export type QueryValues = Values<Item | Encoded | typeof noValue>
export type HeaderValues = Values<Item>

// Symbols, so that no parsed JSON can pass for either.
const ENCODED: unique symbol = Symbol.for('wirecall.encoded')

/** Sends a query name alone: `{ verbose: noValue }` gives `?verbose`. */
export const noValue: unique symbol = Symbol.for('wirecall.no-value')

/** Marks a path, query or form value as already escaped. Its `%` and `/` are sent as they are. */
export function encoded(text: string): Encoded {
  return { [ENCODED]: text }
}

/** The names and values of an object, or of anything that iterates over pairs. */
export function entriesOf(values: unknown, what: string): (readonly [name: string | Encoded, value: unknown])[] {
  if (values === undefined) return []
  if (typeof values === 'object' && values !== null) {
    if (!(Symbol.iterator in values)) return Object.entries(values)
    const pairs = [...(values as Iterable<[string, unknown]>)]
    if (pairs.every(Array.isArray)) return pairs
  }
  throw new UsageError(`${what} must be an object, a Map or a list of pairs`)
}

export function toText(value: unknown, place: TextPlace, converters: ConverterContext): string {
  const text = converters.string(value, place)
  if (text !== undefined) return text
  const problem = 'must be a string, finite number, boolean or valid date, or have a string converter'
  throw new UsageError(`${place.in} value "${place.name}" ${problem}`)
}

// Even in encoded text, these would end the value, or be dropped or read as `/` by the URL parser.
const UNSAFE_IN_PATH = /[^!-~]+|[?#\\]/g
const UNSAFE_IN_QUERY = /[^!-~]+|[&#]/g

/** A value as it goes into a URL or form. */
export function toEscaped(value: unknown, place: TextPlace, converters: ConverterContext): string {
  return percentEncode(isEncoded(value) ? value : toText(value, place, converters), place)
}

export function percentEncode(text: string | Encoded, place: TextPlace): string {
  try {
    if (!isEncoded(text)) return encodeURIComponent(text)
    return text[ENCODED].replace(place.in === 'path' ? UNSAFE_IN_PATH : UNSAFE_IN_QUERY, encodeURIComponent)
  } catch {
    throw new UsageError(`${place.in} value "${place.name}" is not well-formed Unicode text`)
  }
}

export function nameOf(name: string | Encoded): string {
  return isEncoded(name) ? name[ENCODED] : String(name)
}

function isEncoded(value: unknown): value is Encoded {
  return typeof value === 'object' && value !== null && ENCODED in value
}
