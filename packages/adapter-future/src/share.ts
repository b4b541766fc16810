import { UsageError } from '@wirecall/core'
import { Future } from './future.js'
import type { Emitter } from './mailbox.js'

interface Run<T> {
  readonly source: Future<T>
  readonly askers: Set<Emitter<T>>
  latest?: { readonly value: T }
}

/**
 * Gives a function whose callers share one run of `start` for as long as it lasts. Each gets a future of its own,
 * and the run is canceled only when all of them are.
 */
export function runOnce<T>(start: () => Future<T>): () => Future<T> {
  let current: Run<T> | undefined

  function begin(): Run<T> {
    const run: Run<T> = { source: start(), askers: new Set() }
    const end = (tell: (asker: Emitter<T>) => void) => {
      if (current === run) current = undefined
      for (const asker of [...run.askers]) tell(asker)
    }
    run.source.pipeTo({
      emit(value) {
        run.latest = { value }
        for (const asker of [...run.askers]) asker.emit(value)
      },
      succeed: (value) => end((asker) => asker.succeed(value)),
      fail: (error) => end((asker) => asker.fail(error)),
      cancel: () => end((asker) => asker.cancel()),
    })
    return run
  }

  return () =>
    new Future((asker) => {
      const run = current ?? begin()
      if (run.source.isCanceled) return asker.cancel()
      current = run
      run.askers.add(asker)
      if (run.latest) asker.emit(run.latest.value)
      return () => {
        run.askers.delete(asker)
        if (run.askers.size === 0) run.source.cancel()
      }
    })
}

/** What `cached` gives: a function whose result is kept for a while. */
export interface Cached<T> {
  (): Future<T>
  /** Forgets the result, and that of a run still under way. */
  clear(): void
}

/** Like `runOnce`, and a run's last result is given again for `ttl` milliseconds. A failure is not kept. */
export function cached<T>(ttl: number, start: () => Future<T>): Cached<T> {
  if (!(typeof ttl === 'number' && ttl >= 0)) throw new UsageError('ttl must be a number of milliseconds, 0 or more')

  function emptyCache(): () => Future<T> {
    let kept: { readonly value: T; readonly until: number } | undefined
    const ask = runOnce(
      () =>
        new Future<T>((emitter) => {
          const source = start()
          source.pipeTo({
            emit: (value) => emitter.emit(value),
            succeed(value) {
              kept = { value, until: performance.now() + ttl }
              emitter.succeed(value)
            },
            fail: (error) => emitter.fail(error),
            cancel: () => emitter.cancel(),
          })
          return () => source.cancel()
        }),
    )
    return () => (kept && performance.now() < kept.until ? Future.of(kept.value) : ask())
  }

  let get = emptyCache()
  return Object.assign(() => get(), {
    clear() {
      get = emptyCache()
    },
  })
}
