import {
  type BodyInit,
  bytesBody,
  type ConverterContext,
  Format,
  formatOf,
  type RequestBody,
  toRequestBody,
  UsageError,
} from '@wirecall/core'
import type { Declaration } from './declare/declaration.js'
import { encodePairs } from './encode/encode-pairs.js'
import { type ArrayStyle, styleTable } from './encode/styles.js'
import { entriesOf } from './encode/values.js'

export type BodyWriter = (value: unknown) => RequestBody

/** What writes an endpoint's `body`, `form` or `multipart`. */
export function bodyWriter(
  { body, form, multipart, styles }: Declaration,
  arrayStyle: ArrayStyle | undefined,
  converters: ConverterContext,
): BodyWriter | undefined {
  if (form) {
    const settings = { in: 'form', arrayStyle, styles: styleTable(styles, 'form'), converters } as const
    return refusingFormData((value) =>
      bytesBody(encodePairs(entriesOf(value, 'form'), settings), 'application/x-www-form-urlencoded'),
    )
  }
  const type = multipart && !formatOf(multipart) ? new Format('multipart').of(multipart) : (multipart ?? body)
  if (!type) return undefined
  const converter = converters.requestBody(type)
  const convert: BodyWriter = (value) => converter.convert(value)
  if (multipart) return (value) => (isNodeFormData(value) ? toRequestBody(value as BodyInit) : convert(value))
  return (formatOf(type) ?? 'json') === 'json' ? refusingFormData(convert) : convert
}

function refusingFormData(write: BodyWriter): BodyWriter {
  return (value) => {
    if (isNodeFormData(value)) throw new UsageError('the body is from the package form-data. Send it as multipart')
    return write(value)
  }
}

/** From the npm package form-data: a multipart body that is already written. */
function isNodeFormData(value: unknown): boolean {
  return typeof (value as { getBoundary?: unknown } | null)?.getBoundary === 'function'
}
