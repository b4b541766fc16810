import type { CallTimings, ExchangeTimings, TimedPhase } from 'wirecall/logging'
import type { Paint, Style } from './paint.js'

// Each phase has a shape as well as a color, so that a picture without color says as much.
const PHASES: Record<TimedPhase, readonly [glyph: string, style: Style]> = {
  queue: ['·', 'dim'],
  dns: ['?', 'cyan'],
  connect: ['~', 'yellow'],
  tls: ['#', 'magenta'],
  send: ['>', 'cyan'],
  wait: ['░', 'green'],
  receive: ['█', 'blue'],
}
const LABEL_WIDTH = 26
const NOTE_WIDTH = 19
/** The indent, status, time and the gaps between columns. */
const OTHER_WIDTH = 17

interface Row {
  readonly label: string
  readonly status: number | undefined
  readonly start: number
  readonly end: number
  readonly spans: readonly { readonly phase: TimedPhase; readonly start: number; readonly end: number }[]
  readonly note: string
}

export function legend(paint: Paint): string {
  return Object.entries(PHASES)
    .map(([name, [glyph, style]]) => `${paint(style, glyph.repeat(2))} ${name}`)
    .join('  ')
}

/** A line for each exchange, and for each call that needed none, on one time scale. */
export function waterfall(calls: readonly CallTimings[], columns: number, paint: Paint): string[] {
  const rows = calls.flatMap(toRows).sort((a, b) => a.start - b.start)
  const origin = Math.min(...rows.map(({ start }) => start))
  const width = Math.max(10, Math.min(columns, 110) - LABEL_WIDTH - NOTE_WIDTH - OTHER_WIDTH)
  const scale = width / Math.max(...rows.map(({ end }) => end - origin), 1)
  const cellAt = (time: number) => Math.min(width - 1, Math.floor((time - origin) * scale))

  return rows.map(({ label, status, start, end, spans, note }) => {
    const cells = Array<string>(width).fill(' ')
    if (spans.length === 0) cells[cellAt(start)] = paint('green', '◆')
    for (const span of spans) {
      const [glyph, style] = PHASES[span.phase]
      cells.fill(paint(style, glyph), cellAt(span.start), cellAt(span.end) + 1)
    }
    const name = label.length > LABEL_WIDTH ? `${label.slice(0, LABEL_WIDTH - 1)}…` : label.padEnd(LABEL_WIDTH)
    const code = paint(status && status < 400 ? 'green' : 'red', String(status ?? '---'))
    const time = `${Math.round(end - start)} ms`.padStart(8)
    return `  ${name} ${code} ${cells.join('')}${time}  ${paint('dim', note)}`
  })
}

function toRows(call: CallTimings): Row[] {
  const { request, status, startedAt, endedAt, exchanges, cache } = call
  if (exchanges.length > 0) return exchanges.map((exchange) => toRow(call, exchange))
  const label = toLabel(request.method, request.redactedUrl)
  return [{ label, status, start: startedAt, end: endedAt, spans: [], note: cache ? `cache ${cache}` : call.outcome }]
}

function toRow({ startedAt, exchanges, cache, outcome }: CallTimings, exchange: ExchangeTimings): Row {
  const { method, url, status, start, end, phases, isReused, connectionId } = exchange
  const connection = connectionId === undefined ? '' : isReused ? 'reused' : 'new'
  const verdict =
    outcome !== 'completed' ? outcome : method === 'GET' && cache && (cache === 'validated' ? cache : `cache ${cache}`)
  return {
    label: toLabel(method, url),
    status,
    start: startedAt + start,
    end: startedAt + end,
    spans: Object.entries(phases).map(([phase, span]) => ({
      phase: phase as TimedPhase,
      start: startedAt + span.start,
      end: startedAt + span.end,
    })),
    note: [connection, exchange === exchanges.at(-1) && verdict].filter(Boolean).join(', '),
  }
}

function toLabel(method: string, url: string): string {
  return `${method} ${url.slice(url.indexOf('/', 'https://'.length))}`
}
