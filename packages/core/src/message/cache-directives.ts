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
  readonly maxAgeSeconds?: number
  /** `Infinity` accepts a response however stale. */
  readonly maxStaleSeconds?: number
  readonly minFreshSeconds?: number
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
