import {
  type BodyContext,
  type BodySource,
  ConversionError,
  type DeclaredType,
  Format,
  type ItemStream,
  type RequestBody,
  type StandardSchema,
  streamBody,
  stringifyJson,
  typed,
  UsageError,
  validate,
} from '@wirecall/core'
import { checkOptions } from '@wirecall/core/internal'
import { type ItemOptions, parseItem, STREAM_OPTIONS, type StreamOptions } from './parse-item.js'
import { readLines } from './read-lines.js'

type Items<Item> = Iterable<Item> | AsyncIterable<Item>

export const NDJSON_TYPE = 'application/x-ndjson'

export const Ndjson = /* @__PURE__ */ new Format<StreamOptions & { item: StandardSchema }>('ndjson', {
  readsEmpty: true,
})

/** One JSON value on each line. A response is a stream of them; a request takes any iterable. */
export function ndjson<Input, Output>(
  item: StandardSchema<Input, Output>,
  options?: StreamOptions,
): DeclaredType<Items<Input>, ItemStream<Output>> {
  if (!item?.['~standard']) throw new UsageError('ndjson() needs a Standard Schema or typed<T>() for its items')
  checkOptions('ndjson()', options ?? {}, STREAM_OPTIONS)
  return Ndjson.of(typed() as StandardSchema<Items<Input>, ItemStream<Output>>, { ...options, item })
}

export async function* readNdjson(
  source: BodySource,
  context: BodyContext,
  item: StandardSchema,
  options: ItemOptions,
) {
  let number = 0
  for await (const lines of readLines(source, context, options.maxItemLength)) {
    for (const line of lines) {
      number++
      // `trim` also takes the byte-order marks that joining Windows files leaves at the start of a line.
      const text = line.trim()
      if (text === '[' || text === '{') {
        const problem = `line ${number} starts JSON that spans lines, which is not NDJSON. Declare the response as JSON`
        throw new ConversionError(problem, { code: 'INVALID_JSON', ...context })
      }
      if (text) yield parseItem(text, `line ${number}`, item, options, context)
    }
  }
}

export function writeNdjson(items: unknown, item: StandardSchema): RequestBody {
  if (typeof items !== 'object' || items === null || !(Symbol.iterator in items || Symbol.asyncIterator in items)) {
    throw new UsageError('an NDJSON body must be an array, or an iterable of items')
  }
  async function* lines() {
    let number = 0
    for await (const value of items as Items<unknown>) {
      const checked = await validate(item, value, `item ${++number} of the body`, { code: 'INVALID_ARGUMENT' })
      yield `${stringifyJson(checked)}\n`
    }
  }
  // Only an array is sure to give its items a second time.
  return streamBody(Array.isArray(items) ? lines : lines(), { contentType: NDJSON_TYPE })
}
