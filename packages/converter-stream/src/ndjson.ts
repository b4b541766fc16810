import {
  type BodyContext,
  type BodySource,
  ConversionError,
  checkOptions,
  type DeclaredType,
  Format,
  type ItemStream,
  parseMediaType,
  type RequestBody,
  type StandardSchema,
  streamBody,
  stringifyJson,
  typed,
  UsageError,
  validate,
} from '@wirecall/core'
import { type Batch, SPENT } from './one-by-one.js'
import { type ItemOptions, itemParser, STREAM_OPTIONS, type StreamOptions } from './parse-item.js'
import { readLines } from './read-lines.js'
import { readText } from './read-text.js'

type Items<Item> = Iterable<Item> | AsyncIterable<Item>

export const NDJSON_TYPE = 'application/x-ndjson'

/** It starts each item of `application/json-seq` (RFC 7464). */
const RECORD_SEPARATOR = '\x1e'

const BYTES_GIVEN = 'an NDJSON body takes items, not bytes. To send lines that are already written, declare raw()'

export const Ndjson = /* @__PURE__ */ new Format<StreamOptions & { item: StandardSchema }>('ndjson', {
  readsEmpty: true,
})

/**
 * One JSON value on each line. A response is a stream of them; a request takes any iterable.
 *
 * @example
 * ```ts
 * import { get, typed } from 'wirecall'
 * import { ndjson } from 'wirecall/converter-stream'
 *
 * const logs = get('logs', { response: ndjson(typed<{ message: string }>()) })
 * ```
 */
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
): AsyncGenerator<Batch<unknown>> {
  const parse = itemParser('line', item, options, context)
  let number = 0
  function itemsIn(lines: readonly string[]): Batch<unknown> {
    let at = 0
    return () => {
      while (at < lines.length) {
        const line = lines[at++] as string
        number++
        // `trim` also takes the byte-order marks that joining Windows files leaves at the start of a line.
        const text = (line[0] === RECORD_SEPARATOR ? line.slice(1) : line).trim()
        if (text === '[' || text === '{') {
          const problem = `line ${number} starts JSON that spans lines, which is not NDJSON. Declare the response as JSON`
          throw new ConversionError(problem, { code: 'INVALID_JSON', ...context })
        }
        if (text) return parse(text, number)
      }
      return SPENT
    }
  }
  const pieces = readText(source, context, { charset: parseMediaType(context.contentType)?.charset })
  for await (const { lines } of readLines(pieces, context, options.maxItemLength)) yield itemsIn(lines)
}

export function writeNdjson(items: unknown, item: StandardSchema): RequestBody {
  if (typeof items !== 'object' || items === null || !(Symbol.iterator in items || Symbol.asyncIterator in items)) {
    throw new UsageError('an NDJSON body must be an array, or an iterable of items')
  }
  if (ArrayBuffer.isView(items)) throw new UsageError(BYTES_GIVEN)
  async function* lines() {
    let number = 0
    for await (const value of items as Items<unknown>) {
      // A Buffer has a toJSON, so each chunk of a file would pass for an item.
      if (ArrayBuffer.isView(value)) throw new UsageError(BYTES_GIVEN)
      const checked = await validate(item, value, `item ${++number} of the body`, { code: 'INVALID_ARGUMENT' })
      yield `${stringifyItem(checked, number)}\n`
    }
  }
  // Only an array is sure to give its items a second time.
  return streamBody(Array.isArray(items) ? lines : lines(), { contentType: NDJSON_TYPE })
}

function stringifyItem(value: unknown, number: number): string {
  try {
    return stringifyJson(value)
  } catch (error) {
    throw error instanceof UsageError ? new UsageError(`in item ${number} of the body, ${error.message}`) : error
  }
}
