import type { Connection, Handshake, Route } from '../message/connection.js'
import type { HttpRequest } from '../message/request.js'
import type { HttpResponse } from '../message/response.js'
import { runCallback } from '../warn.js'
import type { Call } from './call.js'

/** Each event and what comes with it. Those between `callStart` and the call's end repeat for each exchange. */
export interface CallEvents {
  callStart: []
  cacheHit: [response: HttpResponse]
  cacheMiss: []
  cacheConditionalHit: [response: HttpResponse]
  /** The queue events are sent only if the call has to wait. */
  queueStart: []
  queueEnd: []
  proxySelectStart: []
  /** The proxies in the order they will be tried; `undefined` is a direct connection. */
  proxySelectEnd: [proxies: readonly (string | undefined)[]]
  dnsStart: [hostname: string]
  dnsEnd: [hostname: string, addresses: readonly string[]]
  /** Routes are raced, so several may start. Each ends in `connectEnd` or `connectFailed`. */
  connectStart: [route: Route]
  tlsStart: []
  tlsEnd: [handshake: Handshake]
  /** After the tunnel and TLS, if any. */
  connectEnd: [route: Route]
  connectFailed: [route: Route, error: unknown]
  connectionAcquired: [connection: Connection, isReused: boolean]
  requestHeadersStart: []
  requestHeadersEnd: [request: HttpRequest]
  requestBodyStart: []
  requestBodyEnd: [byteCount: number]
  responseHeadersStart: []
  responseHeadersEnd: [status: number]
  responseBodyStart: []
  /** Bytes on the wire, before decompression. */
  responseBodyEnd: [byteCount: number]
  /** The exchange broke. The call may still succeed on another. */
  exchangeFailed: [error: unknown]
  connectionReleased: [connection: Connection]
  /** A redirect, an answer to a challenge, or a re-send; `response` is missing for a re-send after a failure. */
  followUp: [next: HttpRequest, response: HttpResponse | undefined]
  canceled: []
  /** A call ends with one of these two, when its body has ended or been closed. */
  callEnd: []
  callFailed: [error: unknown]
}

/** Any of the events as methods, each given the call first. One that throws is reported and breaks nothing. */
export type EventListener = {
  readonly [Name in keyof CallEvents]?: (call: Call, ...details: CallEvents[Name]) => void
}

export type Emit = <Name extends keyof CallEvents>(name: Name, ...details: CallEvents[Name]) => void

export function emitTo(listeners: readonly EventListener[], call: Call): Emit {
  let hasEnded = false
  return (name, ...details) => {
    // An exchange that other calls share can outlive this one.
    if (hasEnded) return
    hasEnded = name === 'callEnd' || name === 'callFailed'
    for (const listener of listeners) {
      const method = listener[name] as ((call: Call, ...details: unknown[]) => void) | undefined
      if (method) runCallback(`The event listener's ${name}`, () => method.call(listener, call, ...details))
    }
  }
}
