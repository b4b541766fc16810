import { splitFileKey } from './disk-format.js'
import { EntryIndex } from './entry-index.js'

/**
 * The disk store's keys, by the digests of their resource and owner. Most resources have one entry. Holding that with
 * no list or map of its own halves the memory of a large cache, and the collector's pauses while it opens.
 */
export class FileKeyIndex {
  readonly #firsts = new Map<string, string>()
  readonly #others = new EntryIndex<string>()

  get(resource: string, owner: string): readonly string[] {
    const first = this.#firsts.get(resource)
    const others = this.#others.get(resource, owner)
    return first?.startsWith(`${owner}-`, resource.length + 1) ? [first, ...others] : others
  }

  /** The keys of every owner. */
  getAll(resource: string): string[] {
    const first = this.#firsts.get(resource)
    return this.#others.getAll(resource).concat(first ?? [])
  }

  add(fileKey: string): void {
    const [resource, owner] = splitFileKey(fileKey)
    const first = this.#firsts.get(resource)
    if (first === fileKey || this.#others.get(resource, owner).includes(fileKey)) return
    if (first === undefined) this.#firsts.set(resource, fileKey)
    else this.#others.add(resource, owner, fileKey)
  }

  delete(fileKey: string): void {
    const [resource, owner] = splitFileKey(fileKey)
    if (this.#firsts.get(resource) === fileKey) this.#firsts.delete(resource)
    else this.#others.delete(resource, owner, fileKey)
  }
}
