import { UsageError } from '@wirecall/core'
import { checkCount, checkDuration, checkOptions, runCallback, warn } from '@wirecall/core/internal'
import type { CacheStore } from './stores/cache-store.js'
import { memoryStore } from './stores/memory-store.js'

export interface HttpCacheOptions {
  /** `memoryStore()` by default. */
  readonly store?: CacheStore
  /**
   * Answer with a stale response when the network or the server fails, though the server did not send
   * `stale-if-error`: however stale, or up to `seconds` past its freshness. Off by default.
   */
  readonly staleIfError?: boolean | { readonly seconds: number }
  /** How many milliseconds calls wait for another's exchange before each makes its own. 10 s by default; 0 for ever. */
  readonly shareTimeout?: number
  /** Told of each failure of the store. By default each kind of failure is a process warning, once. */
  readonly onError?: (error: unknown) => void
}

export interface Settings {
  readonly store: CacheStore
  /** In milliseconds; 0 when it is off. */
  readonly staleIfError: number
  readonly shareTimeout: number
  readonly report: (error: unknown) => void
}

const MOST_WARNINGS = 20

export function toSettings(options: HttpCacheOptions): Settings {
  checkOptions('new HttpCache()', options, ['store', 'staleIfError', 'shareTimeout', 'onError'])
  const { store = memoryStore(), staleIfError = false, shareTimeout = 10_000, onError } = options
  if (typeof store?.deleteResource !== 'function') {
    throw new UsageError('store must be a CacheStore, such as memoryStore() or diskStore({ directory, maxSize })')
  }
  if (onError !== undefined && typeof onError !== 'function') throw new UsageError('onError must be a function')
  return {
    store,
    staleIfError: toMilliseconds(staleIfError),
    shareTimeout: checkDuration('shareTimeout', shareTimeout),
    report: onError ? (error) => runCallback("The cache's onError", () => onError(error)) : warnOnceOfEach(),
  }
}

function toMilliseconds(staleIfError: boolean | { readonly seconds: number }): number {
  if (typeof staleIfError === 'boolean') return staleIfError ? Number.POSITIVE_INFINITY : 0
  if (typeof staleIfError !== 'object') throw new UsageError('staleIfError must be true, false or { seconds }')
  return checkCount('staleIfError.seconds', staleIfError?.seconds) * 1000
}

function warnOnceOfEach(): (error: unknown) => void {
  const seen = new Set<unknown>()
  return (error) => {
    const { code, name, message = String(error) } = Object(error) as Partial<NodeJS.ErrnoException>
    if (seen.has(code ?? name) || seen.size === MOST_WARNINGS) return
    seen.add(code ?? name)
    warn(`The cache's store failed, and calls go on without it: ${message}`)
  }
}
