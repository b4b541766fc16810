/** A map that forgets its oldest entries beyond a size, so that state kept per host cannot grow without bound. */
export class RecentMap<K, V> extends Map<K, V> {
  readonly #maxSize: number

  constructor(maxSize: number) {
    super()
    this.#maxSize = maxSize
  }

  override set(key: K, value: V): this {
    this.delete(key)
    if (this.size >= this.#maxSize) this.delete(this.keys().next().value as K)
    return super.set(key, value)
  }
}
