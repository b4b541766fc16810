import type { CacheControl } from './cache-control.js'
import { ageOf, type Freshness } from './freshness.js'

/**
 * `fresh` and `stale`: answer from the cache. `stale-and-refresh`: do so, and validate in the background.
 * `network`: validate or fetch. `unavailable`: the request forbids the network, and nothing stored will do.
 */
type Decision = 'fresh' | 'stale' | 'stale-and-refresh' | 'network' | 'unavailable'

/** What to do for a request with these directives, given the response that is stored for it. */
export function decide(request: CacheControl, stored: Freshness | undefined, now: number): Decision {
  const otherwise = request.onlyIfCached ? 'unavailable' : 'network'
  if (!stored || request.noCache || stored.control.noCache) return otherwise
  const { control, lifetime } = stored
  const age = ageOf(stored, now)

  // RFC 8246: a reload need not validate what is immutable and still fresh.
  const isTooOld = request.maxAge !== undefined && age >= request.maxAge && !(control.immutable && age < lifetime)
  if (isTooOld || (request.minFresh && age + request.minFresh >= lifetime)) return otherwise
  if (age < lifetime) return 'fresh'
  if (control.mustRevalidate) return otherwise

  const staleness = age - lifetime
  if (request.maxAge === undefined && staleness < (control.staleWhileRevalidate ?? 0)) {
    return request.onlyIfCached ? 'stale' : 'stale-and-refresh'
  }
  return staleness < (request.maxStale ?? 0) ? 'stale' : otherwise
}

/** Whether a stored response may stand in when the network or the server fails (RFC 5861, section 4). */
export function mayStandIn(request: CacheControl, stored: Freshness, now: number, byDefault: number): boolean {
  const { control } = stored
  const staleness = ageOf(stored, now) - stored.lifetime
  if (control.noCache || (control.mustRevalidate && staleness >= 0)) return false
  const allowance = request.staleIfError ?? (request.noCache ? 0 : Math.max(control.staleIfError ?? 0, byDefault))
  return allowance > 0 && staleness < allowance
}
