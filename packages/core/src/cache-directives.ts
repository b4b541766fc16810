import { checkCount } from './timeouts.js'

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

const MOST_SECONDS = 2 ** 31 - 1

export function formatCacheDirectives(directives: CacheDirectives): string {
  const seconds = (name: string, value: number | undefined) =>
    value !== undefined && `${name}=${Math.min(checkCount(`the cache directive ${name}`, value), MOST_SECONDS)}`
  return [
    directives.noCache && 'no-cache',
    directives.noStore && 'no-store',
    directives.onlyIfCached && 'only-if-cached',
    seconds('max-age', directives.maxAgeSeconds),
    seconds('max-stale', directives.maxStaleSeconds),
    seconds('min-fresh', directives.minFreshSeconds),
    seconds('stale-if-error', directives.staleIfErrorSeconds),
  ]
    .filter(Boolean)
    .join(', ')
}
