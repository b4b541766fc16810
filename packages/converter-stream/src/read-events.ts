import { type BodyContext, type BodySource, ConversionError, type StandardSchema } from '@wirecall/core'
import { EventParser, type RawEvent, type StreamState } from './event-parser.js'
import { type Batch, isThenable, SPENT } from './one-by-one.js'
import { type ItemOptions, itemParser } from './parse-item.js'
import { itemTooLong, type Lines, readLines } from './read-lines.js'
import { readText } from './read-text.js'
import { jsonOrText, serverFailure } from './server-failure.js'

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

type Event = ServerSentEvent<unknown>

/** It returns whether the server has said that no more will come. */
export type EventBatches = AsyncGenerator<Batch<Event>, boolean>

const invalid = (problem: string, context: BodyContext) =>
  new ConversionError(problem, { code: 'INVALID_EVENT_STREAM', ...context })

/**
 * The events of one response. With `resumed`, the state of a stream that reconnects, an early end is no error, and
 * half an event is dropped.
 */
export async function* readEvents(
  source: BodySource,
  context: BodyContext,
  options: EventOptions,
  resumed?: StreamState,
): EventBatches {
  const { data: schema, events, until, maxItemLength } = options
  const state = resumed ?? { count: 0 }
  const parser = new EventParser(state)
  const parse = schema && itemParser('event', schema, options, context)
  let isOver = context.status === 204

  // Empty data keeps a connection alive, and is not JSON.
  const isWanted = ({ event, data }: RawEvent) =>
    (!events || events.includes(event)) && (!schema || data[0] === '{' || data.trim() !== '')
  const withData = (event: string, data: unknown): Event => ({
    event,
    data,
    id: state.id || undefined,
    retry: state.retry,
  })

  function toEvent({ event, data: text }: RawEvent): Event | Promise<Event> {
    state.failure = undefined
    const data = parse ? parse(text, state.count, event === 'error') : text
    return isThenable(data) ? data.then((late) => withData(event, late)) : withData(event, data)
  }

  function passOver({ event, data }: RawEvent): void {
    if (event !== 'error') return
    const said = jsonOrText(data)
    const problem = 'the stream ends on an event named error'
    state.failure = serverFailure(problem, 'ERROR_EVENT', said, context, withData(event, said))
  }

  function eventsIn({ lines, areEnded }: Lines): Batch<Event> {
    let at = 0
    return () => {
      while (at < lines.length && !isOver) {
        const line = lines[at++] as string
        if (line !== '') {
          parser.addLine(line, areEnded)
          if (parser.length > maxItemLength) throw itemTooLong(maxItemLength, context)
          continue
        }
        parser.commit()
        const event = parser.take()
        if (!event) continue
        isOver = isMarker(event, options)
        if (isOver) break
        state.count++
        if (isWanted(event)) return toEvent(event)
        passOver(event)
      }
      return SPENT
    }
  }

  if (!isOver) {
    for await (const lines of readLines(readUtf8(source, context, resumed !== undefined), context, maxItemLength)) {
      yield eventsIn(lines)
      if (isOver) break
    }
  }

  // Servers do leave out the last blank line. Only the marker, and JSON that closes, show that nothing is missing.
  const last = parser.take()
  if (last && isMarker(last, options)) isOver = true
  else if (last && !isWanted(last)) passOver(last)
  else if (last && !resumed) {
    state.count++
    if (!schema || !/["\]}]$/.test(last.data.trimEnd())) {
      throw invalid(`the stream is cut short in event ${state.count}, which no blank line ends`, context)
    }
    parser.commit()
    const left = [toEvent(last)]
    yield () => left.pop() ?? SPENT
  }

  const stray = parser.stray.take()
  // One word with no break after it may be the start of a field, where the connection was cut.
  if (stray && !(resumed && /^[\w-]+$/.test(stray))) {
    const problem = 'the stream ends in text that is not an event'
    throw serverFailure(problem, 'INVALID_EVENT_STREAM', jsonOrText(stray.trimEnd()), context)
  }
  if (resumed && !isOver) return false
  if (state.failure) throw state.failure
  if (isOver || until === undefined) return isOver
  throw invalid(`the stream is cut short: it ends before ${JSON.stringify(until)}, its until marker`, context)
}

function isMarker({ data }: RawEvent, { until, data: schema }: EventOptions): boolean {
  // It is never JSON, and many servers end with it.
  if (until === undefined) return schema !== undefined && data[0] !== '{' && data.trim() === '[DONE]'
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
