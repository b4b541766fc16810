import {
  type BodyContext,
  type BodySource,
  ConversionError,
  type DeclaredType,
  Format,
  type ItemStream,
  type StandardSchema,
  typed,
  UsageError,
} from '@wirecall/core'
import { checkOptions } from '@wirecall/core/internal'
import { createParser, type EventSourceMessage } from 'eventsource-parser'
import { type ItemOptions, parseItem, STREAM_OPTIONS, type StreamOptions } from './parse-item.js'
import { itemTooLong, readLines } from './read-lines.js'

export interface ServerSentEvent<Data = string> {
  /** `message` if the server named none. */
  readonly event: string
  readonly data: Data
  /** The last id so far: what to send as `Last-Event-ID` to resume. */
  readonly id: string | undefined
  /** The last wait before reconnecting that the server asked for, in milliseconds. */
  readonly retry: number | undefined
}

export interface SseOptions extends StreamOptions {
  /** The names of the events to give. Others are passed over unparsed. All by default. */
  readonly events?: readonly string[]
  /** Data that ends the stream and is not given, such as `[DONE]`. */
  readonly until?: string
}

type SseSettings = SseOptions & { readonly data: StandardSchema | undefined }
type Events<Data> = DeclaredType<never, ItemStream<ServerSentEvent<Data>>>

export const Sse = /* @__PURE__ */ new Format<SseSettings>('sse', { readsEmpty: true })

/** Server-sent events. With a schema their data is JSON; without one it is text. */
export function sse<Data = string>(data?: StandardSchema<unknown, Data>, options?: SseOptions): Events<Data> {
  if (data !== undefined && !data?.['~standard']) {
    throw new UsageError('sse() takes a Standard Schema, typed<T>() or undefined, and then its options')
  }
  checkOptions('sse()', options ?? {}, [...STREAM_OPTIONS, 'events', 'until'])
  return Sse.of(typed() as Events<Data>, { ...options, data })
}

export async function* readEvents(source: BodySource, context: BodyContext, options: SseSettings & ItemOptions) {
  const { data: schema, events, until, maxItemLength } = options
  const finished: EventSourceMessage[] = []
  let id: string | undefined
  let retry: number | undefined
  let length = 0
  let number = 0
  const parser = createParser({
    onEvent: (message) => finished.push(message),
    onRetry(milliseconds) {
      retry = milliseconds
    },
  })

  // Empty data keeps a connection alive, and is not JSON.
  const isWanted = ({ event = 'message', data }: EventSourceMessage) =>
    (!events || events.includes(event)) && !(schema && data.trim() === '')
  const toEvent = async ({ event = 'message', data: text }: EventSourceMessage): Promise<ServerSentEvent<unknown>> => {
    const data = schema ? await parseItem(text, `event ${number}`, schema, options, context) : text
    return { event, data, id, retry }
  }

  // Fed by whole lines: the parser holds back a chunk's last CR, and its own bound depends on how chunks fall.
  for await (const lines of readLines(source, context, maxItemLength)) {
    for (const line of lines) {
      if (line.startsWith(':')) continue
      length = line === '' ? 0 : length + line.length
      if (length > maxItemLength) throw itemTooLong(maxItemLength, context)
      // The parser forgets an id that comes without data, which the standard keeps.
      if (/^id(?::|$)/.test(line) && !line.includes('\0')) id = line.replace(/^id:? ?/, '') || undefined
      parser.feed(`${line}\n`)

      const message = finished.pop()
      if (!message) continue
      if (message.data === until) return
      number++
      if (isWanted(message)) yield toEvent(message)
    }
  }

  parser.feed('\n')
  const last = finished.pop()
  number++
  if (!last || last.data === until || !isWanted(last)) return
  // Servers do leave out the last blank line. Only JSON that closes shows by itself that nothing is missing.
  if (!schema || !/["\]}]$/.test(last.data.trimEnd())) {
    const problem = `the stream is cut short in event ${number}, which no blank line ends`
    throw new ConversionError(problem, { code: 'INVALID_EVENT_STREAM', ...context })
  }
  yield toEvent(last)
}
