import { TextCollector } from './text-collector.js'

/** What a stream has said so far that outlives its connection. */
export interface StreamState {
  /** The id of the last whole event. It is empty if the server has reset it. */
  id?: string
  retry?: number
  /** How many events have had data. */
  count: number
}

export interface RawEvent {
  readonly event: string
  readonly data: string
}

/** The fields of an event stream, as section 9.2.6 of the HTML standard reads them. */
export class EventParser {
  /** The characters in the lines of the event so far, comments apart. */
  length = 0
  readonly #state: StreamState
  readonly #data = new TextCollector()
  #hasData = false
  #event = ''
  #id: string | undefined

  constructor(state: StreamState) {
    this.#state = state
    this.#id = state.id
  }

  /** Takes a line that is not blank. */
  addLine(line: string, isEnded: boolean): void {
    const colon = line.indexOf(':')
    if (colon === 0) return
    this.length += line.length
    const name = colon < 0 ? line : line.slice(0, colon)
    const value = colon < 0 ? '' : line.slice(colon + (line[colon + 1] === ' ' ? 2 : 1))
    if (name === 'data') {
      if (this.#hasData) this.#data.add('\n')
      this.#data.add(value)
      this.#hasData = true
    } else if (name === 'event') this.#event = value
    else if (name === 'id' && !value.includes('\0')) this.#id = value
    else if (name === 'retry' && isEnded && /^\d+$/.test(value)) this.#state.retry = Number(value)
  }

  /** The event so far, if it has data. The next line starts another. */
  take(): RawEvent | undefined {
    const event = this.#hasData ? { event: this.#event || 'message', data: this.#data.take() } : undefined
    this.length = 0
    this.#hasData = false
    this.#event = ''
    return event
  }

  /** Records that the event is whole. Until then, resuming from its id would lose it. */
  commit(): void {
    this.#state.id = this.#id
  }
}
