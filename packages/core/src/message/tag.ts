/** A value under its tag, as `Tag.of` makes it. */
export interface Tagged<T = unknown> {
  /** The key of the tag that made it. */
  readonly key: symbol
  /** What `request.tag()` gives for that tag. */
  readonly value: T
}

/**
 * A typed key for data that travels with a request and is never sent.
 *
 * @example
 * ```ts
 * import { HttpRequest, Tag } from 'wirecall'
 *
 * const Tenant = new Tag<string>('tenant')
 * new HttpRequest('https://example.com', { tags: [Tenant.of('acme')] }).tag(Tenant) // 'acme'
 * ```
 */
export class Tag<T> {
  /** The tag's identity. Two tags with the same key read each other's values. */
  readonly key: symbol

  /** A name makes a tag that equals no other. Give `Symbol.for(…)` for one that every copy of a package shares. */
  constructor(name: string | symbol) {
    this.key = typeof name === 'symbol' ? name : Symbol(name)
  }

  /** Pairs a value with this tag, for the `tags` of a request or an endpoint. */
  of(value: T): Tagged<T> {
    return { key: this.key, value }
  }
}
