import { Cancellation } from '@wirecall/core'
import type { Entry } from '../entry/entry-format.js'
import type { Description } from '../policy/description.js'
import type { Watch } from '../stores/cache-store.js'

/** What a call that waited should do: use this entry, look in the store again, or make a request of its own. */
type Landing = Entry | 'look again' | 'go alone'

/** One exchange that the cache has under way, and the calls that depend on it. It ends when none does. */
export class Flight {
  /** For the exchange, which must outlive a leader that is canceled while others wait. */
  readonly cancellation: Cancellation
  /** Tells whether another process has invalidated the URL since the exchange began. */
  readonly watch: Watch | undefined
  /** Set when the URL is invalidated: the response may be from before the change, and must not be stored. */
  isVoid = false
  /** Whether anything may still come of it for the store. */
  isStoring = true
  /** Called when a call starts to wait for the body, and when the last has stopped. */
  onWaitersChange: (() => void) | undefined
  readonly #announced = deferred<Description | undefined>()
  readonly #landed = deferred<Landing>()
  readonly #onLand: () => void
  #waiterCount = 0
  #leaderLeftWith: Error | undefined
  #hasLanded = false
  #patience: NodeJS.Timeout | undefined

  constructor(leader: Cancellation, watch: Watch | undefined, onLand: () => void) {
    this.cancellation = new Cancellation(leader)
    this.watch = watch
    this.#onLand = onLand
  }

  get hasWaiters(): boolean {
    return this.#waiterCount > 0 && !this.#hasLanded
  }

  /** Gives the description itself if `accepts` refuses it, without waiting for the body. */
  async wait(
    cancellation: Cancellation,
    timeout: number,
    accepts: (description: Description) => boolean,
  ): Promise<Landing | { readonly refused: Description }> {
    cancellation.phase = 'waiting'
    this.#waiterCount++
    if (timeout) this.#patience ??= setTimeout(() => this.land('go alone'), timeout)
    try {
      const description = await cancellation.race(this.#announced.promise)
      if (description && !accepts(description)) return { refused: description }
      this.onWaitersChange?.()
      return await cancellation.race(this.#landed.promise)
    } finally {
      if (--this.#waiterCount === 0) this.#reconsider()
    }
  }

  /** The headers are in, and the response can be shared. */
  announce(description: Description): void {
    this.#announced.resolve(description)
  }

  /** Lets the waiters go. The leader's own exchange may go on. Only the first landing counts. */
  land(landing: Landing): void {
    if (this.#hasLanded) return
    this.#hasLanded = true
    this.#onLand()
    this.#announced.resolve(undefined)
    this.#landed.resolve(landing)
    this.#reconsider()
  }

  readonly leaderLeft = (reason: Error): void => {
    this.#leaderLeftWith ??= reason
    this.#reconsider()
  }

  #reconsider(): void {
    if (this.hasWaiters) return
    clearTimeout(this.#patience)
    this.#patience = undefined
    this.onWaitersChange?.()
    if (!this.#leaderLeftWith) return
    this.cancellation.cancel(this.#leaderLeftWith)
    this.land('look again')
  }
}

function deferred<T>(): { promise: Promise<T>; resolve(value: T): void } {
  let resolve: (value: T) => void = () => {}
  const promise = new Promise<T>((settle) => {
    resolve = settle
  })
  return { promise, resolve }
}
