/** A value under its tag, as `Tag.of` makes it. */
export interface Tagged<T = unknown> {
  readonly key: symbol
  readonly value: T
}

/**
 * A typed key for data that travels with a request and is never sent.
 *
 * ```ts
 * const Tenant = new Tag<string>('tenant')
 * new HttpRequest(url, { tags: [Tenant.of('acme')] }).tag(Tenant) // 'acme'
 * ```
 */
export class Tag<T> {
  readonly key: symbol

  /** A name makes a tag that equals no other. Give `Symbol.for(…)` for one that every copy of a package shares. */
  constructor(name: string | symbol) {
    this.key = typeof name === 'symbol' ? name : Symbol(name)
  }

  of(value: T): Tagged<T> {
    return { key: this.key, value }
  }
}
