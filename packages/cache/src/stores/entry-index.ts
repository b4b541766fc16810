const NONE: readonly never[] = []

/** Lists of items by resource and owner. A list is replaced and never changed, so it is safe to hand out. */
export class EntryIndex<Item> {
  readonly #resources = new Map<string, Map<string, readonly Item[]>>()

  get(resource: string, owner: string): readonly Item[] {
    return this.#resources.get(resource)?.get(owner) ?? NONE
  }

  /** The items of every owner. */
  getAll(resource: string): Item[] {
    return [...(this.#resources.get(resource)?.values() ?? [])].flat()
  }

  add(resource: string, owner: string, item: Item): void {
    const owners = this.#resources.get(resource) ?? new Map<string, readonly Item[]>()
    const items = owners.get(owner) ?? []
    if (!items.includes(item)) this.#resources.set(resource, owners.set(owner, [...items, item]))
  }

  delete(resource: string, owner: string, item: Item): void {
    const owners = this.#resources.get(resource)
    const rest = this.get(resource, owner).filter((other) => other !== item)
    if (rest.length > 0) owners?.set(owner, rest)
    else if (owners?.delete(owner) && owners.size === 0) this.#resources.delete(resource)
  }
}
