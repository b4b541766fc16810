import {
  type BodyContext,
  type BodySource,
  ConversionError,
  parseMediaType,
  type ResponseBody,
  type StandardSchema,
} from '@wirecall/core'
import { EventParser, type RawEvent, type StreamState } from './event-parser.js'
import { type ItemOptions, parseItem } from './parse-item.js'
import { itemTooLong, readLines } from './read-lines.js'
import { readText } from './read-text.js'

/** One event of a `text/event-stream` response. */
export interface ServerSentEvent<Data = string> {
  /** The event's name. It is `message` if the server named none. */
  readonly event: string
  /** The event's data: parsed JSON if `sse()` was given a schema, and otherwise text. */
  readonly data: Data
  /** The last id so far: what to send as `Last-Event-ID` to resume. */
  readonly id: string | undefined
  /** The last wait before reconnecting that the server asked for, in milliseconds. */
  readonly retry: number | undefined
}

export interface EventOptions extends ItemOptions {
  readonly data: StandardSchema | undefined
  readonly events?: readonly string[]
  readonly until?: string
}

const invalid = (problem: string, context: BodyContext) =>
  new ConversionError(problem, { code: 'INVALID_EVENT_STREAM', ...context })

// Any other text would parse as a stream with no events, and so fail in silence.
export function checkIsEventStream(body: ResponseBody): void {
  if (parseMediaType(body.contentType)?.essence === 'text/event-stream' || body.contentLength === 0) return
  throw invalid('expected text/event-stream', body.context)
}

/**
 * The events of one response. It returns whether the server has said that no more will come. With `resumed`, the state
 * of a stream that reconnects, an early end is no error, and half an event is dropped.
 */
export async function* readEvents(
  source: BodySource,
  context: BodyContext,
  options: EventOptions,
  resumed?: StreamState,
): AsyncGenerator<ServerSentEvent<unknown>, boolean> {
  if (context.status === 204) return true
  const { data: schema, events, until, maxItemLength } = options
  const state = resumed ?? { count: 0 }
  const parser = new EventParser(state)

  // Empty data keeps a connection alive, and is not JSON.
  const isWanted = ({ event, data }: RawEvent) => (!events || events.includes(event)) && !(schema && data.trim() === '')
  const toEvent = async ({ event, data: text }: RawEvent): Promise<ServerSentEvent<unknown>> => {
    const data = schema ? await parseItem(text, `event ${state.count}`, schema, options, context) : text
    return { event, data, id: state.id || undefined, retry: state.retry }
  }

  const text = readUtf8(source, context, resumed !== undefined)
  for await (const { lines, areEnded } of readLines(text, context, maxItemLength)) {
    for (const line of lines) {
      if (line !== '') {
        parser.addLine(line, areEnded)
        if (parser.length > maxItemLength) throw itemTooLong(maxItemLength, context)
        continue
      }
      parser.commit()
      const event = parser.take()
      if (!event) continue
      if (isMarker(event, options)) return true
      state.count++
      if (isWanted(event)) yield toEvent(event)
    }
  }

  // Servers do leave out the last blank line. Only the marker, and JSON that closes, show that nothing is missing.
  const last = parser.take()
  if (last && isMarker(last, options)) return true
  if (resumed) return false
  if (last && isWanted(last)) {
    state.count++
    if (!schema || !/["\]}]$/.test(last.data.trimEnd())) {
      throw invalid(`the stream is cut short in event ${state.count}, which no blank line ends`, context)
    }
    parser.commit()
    yield toEvent(last)
  }
  if (until === undefined) return false
  throw invalid(`the stream is cut short: it ends before ${JSON.stringify(until)}, its until marker`, context)
}

function isMarker({ data }: RawEvent, { until, data: schema }: EventOptions): boolean {
  // It is never JSON, and many servers end with it.
  if (until === undefined) return schema !== undefined && data.trim() === '[DONE]'
  if (data === until) return true
  // In text, a space in front is content: " END" may be one word of a sentence.
  return until !== '' && (schema ? data.trim() : data.trimEnd()) === until
}

// The standard has no other encoding for an event stream, whatever its label says.
async function* readUtf8(source: BodySource, context: BodyContext, mayBeCut: boolean): AsyncGenerator<string> {
  try {
    yield* readText(source, context, { mayBeCut })
  } catch (error) {
    if (!(error instanceof ConversionError && error.code === 'MALFORMED_TEXT')) throw error
    const problem = 'the event stream is cut short, or is not valid UTF-8, as it must be whatever its charset says'
    throw new ConversionError(problem, { code: error.code, ...context })
  }
}
