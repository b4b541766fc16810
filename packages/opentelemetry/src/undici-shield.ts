// OpenTelemetry's undici instrumentation would trace an HTTP/1.1 or fetch exchange a second time. It does so while undici
// announces the request, so tracing is suppressed for just that moment. Every listener still hears the announcement,
// and spans that user code starts during the exchange are kept.

import { channel } from 'node:diagnostics_channel'
import { type Context, context, createContextKey } from '@opentelemetry/api'
import type { HttpRequest } from '@wirecall/core'

/** An exchange that this package has taken on. */
export interface Claim {
  /** Unset once the response has come, since the context may live on in a socket's callbacks. */
  request: HttpRequest | undefined
  /** Another instrumentation has taken the request up. No suppression stops it from recording the duration. */
  onMeasuredElsewhere?(): void
}

/** What undici's channels show of a request. */
interface UndiciRequest {
  /** The HTTP method. */
  readonly method: string
  /** The scheme, host and port, as text or a `URL`. */
  readonly origin: unknown
  /** The path and query. */
  readonly path: string
}

/** The key of the current `Claim` in a context. */
export const CLAIM: symbol = /* @__PURE__ */ createContextKey('wirecall.exchange')

/** The key behind `suppressTracing` of `@opentelemetry/core`. It is a registered symbol, the same in every version. */
export const SUPPRESSED: symbol = /* @__PURE__ */ createContextKey('OpenTelemetry SDK Context Key SUPPRESS_TRACING')

/**
 * Whether undici's request is one that `WirecallInstrumentation` has taken on. With it, every duration is recorded by
 * Wirecall, and so has the path template.
 *
 * @example
 * ```ts
 * import { UndiciInstrumentation } from '@opentelemetry/instrumentation-undici'
 * import { isWirecallRequest } from 'wirecall/opentelemetry'
 *
 * new UndiciInstrumentation({ ignoreRequestHook: isWirecallRequest })
 * ```
 */
export function isWirecallRequest({ method, origin, path }: UndiciRequest): boolean {
  const own = (context.active().getValue(CLAIM) as Claim | undefined)?.request
  // Not both, since a proxy or a network interceptor may change one. Neither means a fetch of the user's own.
  return own?.method === method && (own.origin === String(origin) || own.target === path)
}

/** Starts the suppression, and gives the function that ends it. */
export function shieldFromUndici(): () => void {
  const created = channel('undici:request:create')
  const before = Object.getOwnPropertyDescriptor(created, 'publish')

  function publish(message: { readonly request?: UndiciRequest }): void {
    // Looked up each time: a channel changes its prototype when it gains or loses its subscribers.
    const announce = () => (before?.value ?? Object.getPrototypeOf(created).publish).call(created, message)
    if (!message?.request || !isWirecallRequest(message.request)) announce()
    else context.with(suppressing(context.active()), announce)
  }

  created.publish = publish
  return () => {
    // If somebody has wrapped it since, it stays, and does nothing without a claim.
    if (created.publish !== publish) return
    if (before) Object.defineProperty(created, 'publish', before)
    else Reflect.deleteProperty(created, 'publish')
  }
}

function suppressing(active: Context): Context {
  const suppressed = active.setValue(SUPPRESSED, true)
  return {
    getValue: (key) => suppressed.getValue(key),
    deleteValue: (key) => suppressed.deleteValue(key),
    setValue(key, value) {
      // An instrumentation puts its span in the context only for a request that it does not ignore.
      const isSpan = typeof (value as { spanContext?: unknown } | undefined)?.spanContext === 'function'
      if (isSpan) (active.getValue(CLAIM) as Claim).onMeasuredElsewhere?.()
      return suppressed.setValue(key, value)
    },
  }
}
