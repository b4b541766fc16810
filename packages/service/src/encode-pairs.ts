import type { ConverterContext } from '@wirecall/core'
import type { ArrayStyle } from './declaration.js'
import { type Encoded, nameOf, noValue, percentEncode, toEscaped } from './values.js'

/** Writes a query string or a form. */
export function encodePairs(
  entries: readonly (readonly [string | Encoded, unknown])[],
  where: 'query' | 'form',
  arrayStyle: ArrayStyle | undefined,
  converters: ConverterContext,
): string {
  const pairs: string[] = []
  for (const [key, value] of entries) {
    const place = { in: where, name: nameOf(key) }
    const isList = Array.isArray(value) || value instanceof Set
    const texts = (isList ? [...value] : [value])
      .filter((item) => item !== undefined && item !== null)
      .map((item) => (item === noValue ? undefined : toEscaped(item, place, converters)))
    const name = percentEncode(key, place) + (isList && arrayStyle === 'brackets' ? '%5B%5D' : '')
    for (const text of isList && arrayStyle === 'comma' && texts.length > 0 ? [texts.join()] : texts) {
      pairs.push(text === undefined ? name : `${name}=${text}`)
    }
  }
  return pairs.join('&')
}
