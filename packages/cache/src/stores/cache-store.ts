import type { BodySource } from '@wirecall/core'
import type { EntryKey } from '../policy/entry-key.js'

/** A body too large to hand over in one piece. */
export interface StoredBody {
  readonly length: number
  /** The bytes from `start` up to `end`, or `undefined` if the entry has been replaced or removed. */
  open(start: number, end: number): Promise<BodySource | undefined>
}

/** Bytes that a store need not understand or check. Neither side changes them once they are handed over. */
export interface StoredEntry {
  readonly variant: string
  readonly head: Uint8Array
  readonly body: Uint8Array | StoredBody
}

/** Takes a body as it arrives. One call is made at a time, but `abort` may come at any moment. */
export interface EntryWriter {
  write(chunk: Uint8Array): Promise<void>
  commit(head: Uint8Array): Promise<void>
  abort(): void
}

/** Says whether a resource has been invalidated since the watch began. `unknown` is treated as if it has. */
export type Watch = () => 'current' | 'invalidated' | 'unknown'

/** Where an `HttpCache` keeps its entries. It may drop any at any time; what it throws is reported and fails no call. */
export interface CacheStore {
  /** The cache offers no body longer than this. */
  readonly maxEntrySize: number
  /** Called once, by the cache's constructor. `report` takes failures that belong to no one operation. */
  open?(report: (error: unknown) => void): void
  /** Every variant. Giving the same objects as last time, and without a promise, spares the cache most of its work. */
  get(resource: string, owner: string): readonly StoredEntry[] | Promise<readonly StoredEntry[]>
  /**
   * For a store that other caches write to. It is called before each request to the network, and what it gives comes
   * back with the response's `put` or `openWriter`, which should store nothing unless that is still `current`.
   */
  watch?(resource: string): Watch | undefined
  /** Adds or replaces an entry. A `StoredBody` is one that `get` gave for this key: keep it, under the new head. */
  put(key: EntryKey, head: Uint8Array, body: Uint8Array | StoredBody, watch?: Watch): Promise<void>
  /** For a store that streams large bodies. `undefined` declines. Without it, bodies are gathered for `put`. */
  openWriter?(key: EntryKey, watch?: Watch): Promise<EntryWriter | undefined>
  delete(key: EntryKey): Promise<void>
  /** Deletes the entries of every owner and variant. */
  deleteResource(resource: string): Promise<void>
  clear(): Promise<void>
  heads(): AsyncIterable<Uint8Array>
  /** In bytes. */
  size(): Promise<number>
  /** Resolves when finished writes would survive the process being killed. */
  flush?(): Promise<void>
  close?(): Promise<void>
}
