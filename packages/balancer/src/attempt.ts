import { type Call, type Chain, type HttpResponse, runCallback } from '@wirecall/core'
import {
  addFailedPlace,
  type CancelWatcher,
  failedOnOneInstance,
  failedPlaces,
  HedgedCopy,
  type LinkedList,
  type ListEntry,
  PASSING_STATUSES,
  type Steering,
  unwatchCancel,
  watchCancel,
} from '@wirecall/core/internal'
import type { Instance } from './instance.js'
import type { Settings } from './options.js'
import type { Service } from './service.js'
import { judgeError, judgeStatus, type Verdict } from './verdict.js'

const droppedOnce = /* @__PURE__ */ new WeakSet<Call>()

/** What the attempts of one balancer share. */
export interface Fleet {
  readonly settings: Settings
  /** The attempts that have been placed and have not ended. */
  readonly running: LinkedList<Attempt>
  /** The service whose instances are the addresses that DNS gives for `origin`. */
  serviceAt(origin: string, addresses: readonly string[]): Service
}

/** One exchange on its way to an instance. It tells the service how that went, once. */
export class Attempt implements CancelWatcher, Steering {
  readonly call: Call
  /** Both are set once it has been placed. */
  service: Service | undefined
  instance: Instance | undefined
  /** Where the request is addressed. */
  origin: string
  readonly #chain: Chain
  readonly #fleet: Fleet
  #entry: ListEntry<Attempt> | undefined
  #startedAt = 0
  #isProbe = false
  #wasQueued = false

  constructor(chain: Chain, fleet: Fleet) {
    this.call = chain.call
    this.origin = chain.request.origin
    this.#chain = chain
    this.#fleet = fleet
  }

  /** Chooses an instance, in place of any earlier choice. */
  place(service: Service): Instance {
    const { request } = this.#chain
    const now = performance.now()
    this.#leave()
    const tried = request.tag(HedgedCopy) ? this.#withFirstCopy() : failedPlaces(this.#chain)
    this.service = service
    return this.#enter(tried ? service.chooseAnother(now, tried) : service.choose(now, request.isRepeatable), now)
  }

  /** The pool has the addresses, after its guard and its proxies, so it asks for the choice. */
  choose(addresses: readonly string[]): string {
    return this.place(this.#fleet.serviceAt(this.origin, addresses)).name
  }

  /** The chosen instance could not be reached, and the pool has connected to this one. */
  divert(address: string): void {
    const instance = this.service?.find(address)
    this.#end('unreachable')
    this.instance = undefined
    if (instance) this.#enter(instance, performance.now())
  }

  /** Call it once the exchange has been passed on. A wait for a slot is not the instance's time. */
  noteQueue(): void {
    this.#wasQueued = this.#chain.cancellation.phase === 'queued'
  }

  onResponse(response: HttpResponse): void {
    const { status, body } = response
    const { instance } = this
    const verdict = judgeStatus(status, this.#fleet.settings.statuses)
    if (!instance) return
    this.#end(verdict, this.#wasQueued ? response.receivedAt - response.sentAt : undefined)
    if (verdict === 'refused' && PASSING_STATUSES.includes(status)) addFailedPlace(this.#chain, instance.name)
    if (verdict !== 'good' || body.buffered || body.isUsed) return
    body.observe({
      onEnd: (end) => {
        const error = end.state === 'failed' ? end.error : this.#chain.cancellation.reason
        if (end.state !== 'complete' && judgeError(error, this.origin) === 'failed') this.#record(instance, 'failed', 0)
      },
    })
  }

  onError(error: unknown): Verdict {
    const verdict = judgeError(error, this.origin)
    this.#end(verdict, this.#wasQueued ? 0 : undefined)
    return verdict
  }

  /** At once, while the call's listeners still hear. */
  onCancel(reason: Error): void {
    this.onError(reason)
  }

  #withFirstCopy(): string[] {
    const copies = this.#fleet.running.toArray().filter(({ call }) => call === this.call)
    return [...(failedPlaces(this.#chain) ?? []), ...copies.map(({ instance }) => (instance as Instance).name)]
  }

  #enter(instance: Instance, now: number): Instance {
    this.instance = instance
    this.#startedAt = now
    this.#isProbe = instance.probeAt !== undefined
    this.#entry = this.#fleet.running.add(this)
    instance.running++
    watchCancel(this.#chain.cancellation, this)
    this.#chain.emit?.('instanceChosen', instance.name)
    return instance
  }

  /** Gives the instance that it was running on, if it was. */
  #leave(): Instance | undefined {
    const { instance } = this
    if (!this.#entry || !instance) return undefined
    this.#entry.remove()
    this.#entry = undefined
    unwatchCancel(this.#chain.cancellation, this)
    instance.running--
    return instance
  }

  #end(verdict: Verdict, elapsed?: number): void {
    const instance = this.#leave()
    if (instance) this.#record(instance, verdict, elapsed)
  }

  #record(instance: Instance, verdict: Verdict, elapsed: number | undefined): void {
    const service = this.service as Service
    const { name } = instance
    const now = performance.now()
    const state = service.record(instance, verdict, Math.max(0, elapsed ?? now - this.#startedAt), this.#isProbe, now)
    // One stale or full connection is no reason to leave for another list of instances.
    if (verdict === 'dropped' && !droppedOnce.has(this.call)) droppedOnce.add(this.call)
    else if (verdict === 'failed' || verdict === 'unreachable' || verdict === 'dropped') {
      addFailedPlace(this.#chain, name)
      if (service.isWellWithout(instance)) failedOnOneInstance.add(this.call)
      else failedOnOneInstance.delete(this.call)
    }
    if (!state) return
    const { onStateChange } = this.#fleet.settings
    this.#chain.emit?.('instanceStateChange', name, state)
    if (onStateChange) runCallback('onStateChange', () => onStateChange(name, state, this.#chain.request.origin))
  }
}
