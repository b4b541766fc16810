import { type CacheStatus, CanceledError, type HttpRequest } from '@wirecall/core'
import type { CallTimings, ExchangeTimings, Span, TimedPhase } from './call-timings.js'

type Exchange = { -readonly [Key in keyof ExchangeTimings]: ExchangeTimings[Key] } & {
  phases: Partial<Record<TimedPhase, Span>>
}

/** One call's exchanges as they happen. At most one phase runs at a time, so the phases never overlap. */
export class Timeline {
  status: number | undefined
  cache: CacheStatus | undefined
  readonly #startedAt = performance.now()
  readonly #request: HttpRequest
  readonly #exchanges: Exchange[] = []
  #next: HttpRequest
  #current: Exchange | undefined
  #running: TimedPhase | undefined

  constructor(request: HttpRequest) {
    this.#request = request
    this.#next = request
  }

  /** The exchange under way, if any. */
  get current(): Exchange | undefined {
    return this.#current
  }

  get running(): TimedPhase | undefined {
    return this.#running
  }

  /** The exchange that a step toward a connection belongs to: a new one, if the last already had its connection. */
  approach(): Exchange {
    if (this.#current?.connectionId !== undefined) this.endExchange(this.#next)
    if (this.#current) return this.#current
    const start = this.#now()
    this.#current = {
      method: this.#next.method,
      url: this.#next.redactedUrl,
      start,
      end: start,
      status: undefined,
      protocol: undefined,
      connectionId: undefined,
      isReused: false,
      bytesSent: 0,
      bytesReceived: 0,
      phases: {},
    }
    this.#exchanges.push(this.#current)
    return this.#current
  }

  /** Ends the running phase and starts `phase`. One that ran before is stretched over those that came after it. */
  enter(phase: TimedPhase | undefined): void {
    const exchange = this.#current
    if (!exchange) return
    const { phases } = exchange
    const now = this.#now()
    const running = this.#running
    if (running) phases[running] = { start: phases[running]?.start ?? now, end: now }
    if (phase) {
      const start = phases[phase]?.start ?? now
      const begun = Object.keys(phases) as TimedPhase[]
      if (begun.includes(phase)) for (const later of begun.slice(begun.indexOf(phase) + 1)) delete phases[later]
      phases[phase] = { start, end: now }
    }
    this.#running = phase
    exchange.end = now
  }

  /** Ends `phase`, if it is the one that is running. */
  leave(phase: TimedPhase): void {
    if (this.#running === phase) this.enter(undefined)
  }

  /** Ends the exchange under way. Any later one is for `next`. */
  endExchange(next: HttpRequest = this.#next): void {
    if (this.#running) this.enter(undefined)
    this.#current = undefined
    this.#next = next
  }

  finish(hasFailed: boolean, error?: unknown): CallTimings {
    this.endExchange()
    const total = this.#now()
    const startedAt = performance.timeOrigin + this.#startedAt
    const sums = { queue: 0, dns: 0, connect: 0, tls: 0, send: 0, wait: 0, receive: 0 }
    for (const { phases } of this.#exchanges) {
      for (const [phase, { start, end }] of Object.entries(phases)) sums[phase as TimedPhase] += end - start
    }
    return {
      request: this.#request,
      startedAt,
      endedAt: startedAt + total,
      total,
      outcome: !hasFailed ? 'completed' : error instanceof CanceledError ? 'canceled' : 'failed',
      error,
      status: this.status,
      cache: this.cache,
      ...sums,
      exchanges: this.#exchanges,
    }
  }

  #now(): number {
    return performance.now() - this.#startedAt
  }
}
