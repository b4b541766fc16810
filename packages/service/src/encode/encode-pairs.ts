import { type ConverterContext, stringifyJson, type TextPlace, UsageError } from '@wirecall/core'
import { joinFlat, piecesOf } from './join-values.js'
import type { ArrayStyle, StyleOptions, StyleTable } from './styles.js'
import { type Entry, isPresent, itemsOf, membersOf, nameOf, noValue, percentEncode, toEscaped } from './values.js'

/** What all of an endpoint's queries, or all of its forms, share. */
export interface PairSettings {
  readonly in: 'query' | 'form'
  readonly arrayStyle: ArrayStyle | undefined
  readonly styles: StyleTable | undefined
  readonly converters: ConverterContext
}

/** Also where a value that holds itself is stopped. */
const MAX_DEPTH = 32

/** By style: its separator as it is sent, and the form to use when an item holds that. A URL has no bare tab. */
const SEPARATORS = { comma: [',', ','], space: ['%20', '+'], pipe: ['%7C', '|'], tab: ['%09', undefined] } as const
type JoinedStyle = keyof typeof SEPARATORS

/** Writes a query string or a form. */
export function encodePairs(entries: readonly Entry[], settings: PairSettings): string {
  const pairs: string[] = []
  for (const [key, value] of entries) {
    const place = { in: settings.in, name: nameOf(key) }
    const name = percentEncode(key, place)
    if (isPresent(value)) new PairWriter(pairs, place, settings).write(name, value)
  }
  return pairs.join('&')
}

/** Adds the pairs that one value makes. */
class PairWriter {
  readonly #pairs: string[]
  readonly #place: TextPlace
  readonly #settings: PairSettings
  readonly #options: StyleOptions | undefined

  constructor(pairs: string[], place: TextPlace, settings: PairSettings) {
    this.#pairs = pairs
    this.#place = place
    this.#settings = settings
    this.#options = settings.styles?.get(place.name)
  }

  write(name: string, value: unknown): void {
    const style = this.#options?.style
    if (style === 'json') this.#add(name, stringifyJson(value))
    else if (typeof value !== 'object') this.#add(name, value)
    else if (style && style in SEPARATORS) this.#addJoined(name, value, style as JoinedStyle)
    else {
      const members = style === 'repeat' ? this.#membersOf(value) : undefined
      if (!members) this.#addNested(name, value, 0)
      for (const [key, member] of members ?? []) this.#addNested(percentEncode(key, this.#place), member, 0)
    }
  }

  #addNested(name: string, value: unknown, depth: number): void {
    if (depth > MAX_DEPTH) throw this.#refusal(`holds itself, or is nested over ${MAX_DEPTH} deep`)
    const items = itemsOf(value)
    if (items) {
      this.#addList(name, items, depth)
      return
    }
    const members = this.#membersOf(value)
    if (!members) this.#add(name, value)
    for (const [key, member] of members ?? []) {
      // Servers unescape a name before they split it, so there is no way to write such a key.
      if (/^$|[[\]]/.test(nameOf(key)))
        throw this.#refusal("has a key that is empty or holds a bracket. Use style 'json'")
      this.#addNested(`${name}%5B${percentEncode(key, this.#place)}%5D`, member, depth + 1)
    }
  }

  #addList(name: string, items: readonly unknown[], depth: number): void {
    const present = items.filter(isPresent)
    const style = this.#options?.style ?? this.#settings.arrayStyle
    if (present.some((item) => itemsOf(item) ?? this.#membersOf(item))) {
      for (const [index, item] of present.entries()) this.#addNested(`${name}%5B${index}%5D`, item, depth + 1)
    } else if (style === 'comma') this.#addJoined(name, present, style)
    else {
      // Of a repeated `a[b]`, Rails and PHP keep only the last.
      const itemName = style === 'brackets' || depth > 0 ? `${name}%5B%5D` : name
      for (const item of present) this.#add(itemName, item)
    }
  }

  #addJoined(name: string, value: unknown, style: JoinedStyle): void {
    const write = (item: unknown) => (item === noValue ? '' : this.#escape(item))
    const writer = { place: this.#place, converters: this.#settings.converters, write }
    const pieces = piecesOf(value, writer, style === 'comma' ? /,/g : /\|/g)
    if (pieces.length === 0) return
    const [escaped, bare] = SEPARATORS[style]
    if (!joinFlat(pieces, ' ').includes(escaped)) this.#push(`${name}=${joinFlat(pieces, escaped)}`)
    else if (bare) this.#pairs.push(`${name}=${joinFlat(pieces, bare)}`)
    else throw this.#refusal('has an item that holds a tab, which is its separator')
  }

  #add(name: string, value: unknown): void {
    this.#push(value === noValue ? name : `${name}=${this.#escape(value)}`)
  }

  #push(pair: string): void {
    this.#pairs.push(this.#settings.in === 'form' ? pair.replaceAll('%20', '+') : pair)
  }

  #escape(value: unknown): string {
    return toEscaped(value, this.#place, this.#settings.converters, this.#options?.allowReserved)
  }

  #membersOf(value: unknown): Entry[] | undefined {
    return membersOf(value, this.#place, this.#settings.converters)
  }

  #refusal(problem: string): UsageError {
    return new UsageError(`${this.#place.in} value "${this.#place.name}" ${problem}`)
  }
}
