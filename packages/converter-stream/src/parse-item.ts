import {
  type BodyContext,
  ConversionError,
  type JsonOptions,
  parseJson,
  type StandardSchema,
  validate,
} from '@wirecall/core'

/** How the items of a stream are parsed, and how large one may be. */
export interface StreamOptions extends JsonOptions {
  /**
   * The most characters in one line or event. A longer one is a `LimitError`.
   *
   * @default 16_777_216
   */
  readonly maxItemLength?: number
}

export const STREAM_OPTIONS = ['maxItemLength', 'bigIntegers'] as const

export interface ItemOptions extends StreamOptions {
  readonly maxItemLength: number
}

/** Parses and checks one item. `label` says which it is, such as "line 3". */
export function parseItem(
  text: string,
  label: string,
  schema: StandardSchema,
  options: JsonOptions,
  context: BodyContext,
) {
  let value: unknown
  try {
    value = parseJson(text, options)
  } catch (error) {
    if (!(error instanceof ConversionError)) throw error
    throw new ConversionError(`in ${label}, ${error.message}`, { code: error.code, ...context })
  }
  return validate(schema, value, label, context)
}
