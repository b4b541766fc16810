import type { DeclaredType } from '@wirecall/core'
import { checkOptions } from '@wirecall/core/internal'

export interface PartOptions {
  readonly filename?: string
  readonly contentType?: string
  /** Written as UTF-8. A `Content-Disposition` here replaces the one that would be made. */
  readonly headers?: Readonly<Record<string, string>>
  /** Converts the value as a body of this type would be, such as `xml(schema)`. */
  readonly type?: DeclaredType
}

/** A value with the options of its part. */
export interface Part<Value = unknown> {
  readonly value: Value
  readonly [OPTIONS]: PartOptions
}

// A symbol, so that no parsed JSON can pass for a part and set its own headers.
const OPTIONS: unique symbol = Symbol.for('wirecall.part')

/** Gives one part of a multipart body its own file name, type or headers. */
export function part<Value>(value: Value, options: PartOptions): Part<Value> {
  checkOptions('part()', options, ['filename', 'contentType', 'headers', 'type'])
  return { value, [OPTIONS]: options }
}

export function unwrapPart(item: unknown): [value: unknown, options: PartOptions] {
  const options = (item as Part | null | undefined)?.[OPTIONS]
  return options ? [(item as Part).value, options] : [item, {}]
}
