import type { HttpHeaders } from './headers.js'
import { parseHttpDate } from './http-date.js'

/** The statuses after which the same request may do better later. */
export const PASSING_STATUSES: readonly number[] = [408, 429, 500, 502, 503, 504]

/** The wait that `Retry-After` asks for, in milliseconds and without a cap; `undefined` if missing or malformed. */
export function parseRetryAfter(headers: HttpHeaders, now: number = Date.now()): number | undefined {
  const [value] = headers.getAll('retry-after')
  if (value === undefined) return undefined
  if (/^\d+(?:\.\d+)?$/.test(value)) return Math.ceil(Number(value) * 1000)
  const time = parseHttpDate(value, now)
  // Against the server's own clock, which may be far from ours.
  return time === undefined ? undefined : Math.max(0, time - (parseHttpDate(headers.get('date'), now) ?? now))
}
