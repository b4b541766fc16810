import { type CacheStatus, type Call, type EventListener, type HttpResponse, UsageError } from '@wirecall/core'
import type { CallTimings, TimedPhase } from './call-timings.js'
import { Timeline } from './timeline.js'

/**
 * An event listener that reports where each call's time went, once the call has ended.
 *
 * @example
 * ```ts
 * import { HttpClient } from 'wirecall'
 * import { timings } from 'wirecall/logging'
 *
 * const eventListener = timings(({ request, wait }) => console.log(request.redactedUrl, wait))
 * const client = new HttpClient({ eventListener })
 * ```
 */
export function timings(report: (timings: CallTimings) => void): EventListener {
  if (typeof report !== 'function') throw new UsageError('timings() needs a function to report to')
  const timelines = new WeakMap<Call, Timeline>()

  const on =
    <Details extends unknown[]>(handle: (timeline: Timeline, ...details: Details) => void) =>
    (call: Call, ...details: Details) => {
      const timeline = timelines.get(call)
      if (timeline) handle(timeline, ...details)
    }
  const approach = (phase: TimedPhase) =>
    on((timeline) => {
      timeline.approach()
      timeline.enter(phase)
    })
  const fromCache = (verdict: CacheStatus) =>
    on((timeline, response: HttpResponse) => {
      timeline.cache = response.cacheStatus ?? verdict
      timeline.status = response.status
    })
  // A server may answer before the upload ends, and then there is no wait.
  const doneSending = (timeline: Timeline) => {
    if (timeline.running === 'send') timeline.enter('wait')
  }
  const finish = (call: Call, hasFailed: boolean, error?: unknown) => {
    const timeline = timelines.get(call)
    timelines.delete(call)
    return timeline && report(timeline.finish(hasFailed, error))
  }

  return {
    callStart: (call) => void timelines.set(call, new Timeline(call.request)),
    cacheHit: fromCache('hit'),
    cacheConditionalHit: fromCache('validated'),
    cacheMiss: on((timeline) => {
      timeline.cache = 'miss'
    }),
    queueStart: approach('queue'),
    queueEnd: on((timeline) => timeline.leave('queue')),
    dnsStart: approach('dns'),
    dnsEnd: on((timeline) => timeline.leave('dns')),
    connectStart: approach('connect'),
    tlsStart: approach('tls'),
    tlsEnd: on((timeline) => timeline.leave('tls')),
    connectEnd: on((timeline) => timeline.leave('connect')),
    connectionAcquired: on((timeline, { id, protocol }, isReused) => {
      Object.assign(timeline.approach(), { connectionId: id, protocol, isReused })
      timeline.enter(undefined)
    }),
    requestHeadersStart: on((timeline) => timeline.enter('send')),
    requestHeadersEnd: on((timeline, { method, redactedUrl, body }) => {
      if (timeline.current) Object.assign(timeline.current, { method, url: redactedUrl })
      if (!body) doneSending(timeline)
    }),
    requestBodyEnd: on((timeline, byteCount) => {
      if (timeline.current) timeline.current.bytesSent = byteCount
      doneSending(timeline)
    }),
    responseHeadersStart: on((timeline) => timeline.enter('receive')),
    responseHeadersEnd: on((timeline, status) => {
      timeline.status = status
      if (timeline.current) timeline.current.status = status
    }),
    responseBodyEnd: on((timeline, byteCount) => {
      if (timeline.current) timeline.current.bytesReceived = byteCount
      timeline.leave('receive')
    }),
    exchangeFailed: on((timeline) => timeline.endExchange()),
    connectionReleased: on((timeline, { id }) => {
      if (timeline.current?.connectionId === id) timeline.enter(undefined)
    }),
    followUp: on((timeline, next) => timeline.endExchange(next)),
    callEnd: (call) => finish(call, false),
    callFailed: (call, error) => finish(call, true, error),
  }
}
