import type { HttpRequest, Timeouts } from '@wirecall/core'
import { DefaultTimeouts } from '@wirecall/core/internal'

const DEFAULT_TIMEOUT = 10_000

/** The read or write timeout in force. One that nobody set yields to a call timeout that somebody did. */
export function timeoutInForce(name: 'read' | 'write', timeouts: Timeouts, request: HttpRequest): number {
  return timeouts[name] ?? (timeouts.call ? 0 : (request.tag(DefaultTimeouts)?.[name] ?? DEFAULT_TIMEOUT))
}
