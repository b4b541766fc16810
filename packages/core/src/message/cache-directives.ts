import { checkOptions } from '../check-options.js'
import { checkCount } from '../timeouts.js'

/** What a request asks of caches. It is sent as `Cache-Control`. */
export interface CacheDirectives {
  /** Validate a stored response before using it. */
  readonly noCache?: boolean
  /** Do not store the response. */
  readonly noStore?: boolean
  /** Never use the network: the answer is 504 if nothing stored will do. */
  readonly onlyIfCached?: boolean
  /** Accept no stored response that is older than this. */
  readonly maxAgeSeconds?: number
  /** Accept a response that has been stale for up to this long. `Infinity` accepts any. */
  readonly maxStaleSeconds?: number
  /** Accept only a response that will stay fresh for at least this long. */
  readonly minFreshSeconds?: number
  /** If the server fails or cannot be reached, accept a response that has been stale for up to this long. */
  readonly staleIfErrorSeconds?: number
}

const NAMES = [
  'noCache',
  'noStore',
  'onlyIfCached',
  'maxAgeSeconds',
  'maxStaleSeconds',
  'minFreshSeconds',
  'staleIfErrorSeconds',
] as const
const MOST_SECONDS = 2 ** 31 - 1

export function formatCacheDirectives(directives: CacheDirectives): string {
  checkOptions('cache', directives, NAMES)
  return NAMES.flatMap((name) => {
    const value = directives[name]
    if (value === undefined || value === false) return []
    const directive = name.replace('Seconds', '').replace(/[A-Z]/g, '-$&').toLowerCase()
    if (!name.endsWith('Seconds')) return directive
    return `${directive}=${Math.min(checkCount(`the cache directive ${directive}`, value), MOST_SECONDS)}`
  }).join(', ')
}
