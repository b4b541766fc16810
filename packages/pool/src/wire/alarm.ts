import { LinkedList, type ListEntry } from '@wirecall/core/internal'

// One timer serves every alarm. Nearly all alarms are cleared long before they are due, so a timer each would be waste.
const armed = new LinkedList<Alarm>()
let timer: NodeJS.Timeout | undefined
let timerDueAt = Number.POSITIVE_INFINITY

/** A timeout that is cheap to set, move and clear. It does not keep the process alive. */
export class Alarm {
  readonly #ring: () => void
  #dueAt = 0
  #entry: ListEntry<Alarm> | undefined

  constructor(ring: () => void) {
    this.#ring = ring
  }

  /** Replaces any earlier setting. 0 clears it. */
  set(milliseconds: number): void {
    if (milliseconds === 0) {
      this.clear()
      return
    }
    this.#entry ??= armed.add(this)
    this.#dueAt = performance.now() + milliseconds
    Alarm.#wakeBy(this.#dueAt)
  }

  clear(): void {
    this.#entry?.remove()
    this.#entry = undefined
  }

  static #wakeBy(dueAt: number): void {
    if (dueAt >= timerDueAt) return
    clearTimeout(timer)
    timerDueAt = dueAt
    timer = setTimeout(Alarm.#wake, Math.max(1, dueAt - performance.now())).unref()
  }

  static #wake(): void {
    // After the sockets have been polled: when the event loop was busy, the bytes may be there already.
    setImmediate(Alarm.#ringThoseDue, performance.now())
  }

  static #ringThoseDue(now: number): void {
    timerDueAt = Number.POSITIVE_INFINITY
    let next = Number.POSITIVE_INFINITY
    for (const alarm of armed.toArray()) {
      if (!alarm.#entry) continue
      if (alarm.#dueAt > now) next = Math.min(next, alarm.#dueAt)
      else {
        alarm.clear()
        alarm.#ring()
      }
    }
    Alarm.#wakeBy(next)
  }
}
