import { LinkedList, type ListEntry } from './linked-list.js'

/**
 * Forgets the key that was set longest ago beyond a size, so that state kept per host cannot grow without bound. A list
 * keeps the order, since a `Map` slows with its size when keys are deleted and set again to move them.
 */
export class RecentMap<K, V> {
  readonly #maxSize: number
  readonly #items = new Map<K, { readonly value: V; readonly place: ListEntry<K> }>()
  readonly #order = new LinkedList<K>()

  constructor(maxSize: number) {
    this.#maxSize = maxSize
  }

  get(key: K): V | undefined {
    return this.#items.get(key)?.value
  }

  set(key: K, value: V): void {
    this.#items.get(key)?.place.remove()
    this.#items.set(key, { value, place: this.#order.add(key) })
    if (this.#items.size > this.#maxSize) this.delete(this.#order.first as K)
  }

  delete(key: K): void {
    this.#items.get(key)?.place.remove()
    this.#items.delete(key)
  }
}
