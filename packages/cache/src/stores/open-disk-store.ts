import { randomBytes } from 'node:crypto'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { DiskLruCache, type Editor } from '@wirecall/disk-lru'
import { digest } from '../policy/digest.js'
import type { EntryKey } from '../policy/entry-key.js'
import type { CacheStore, EntryWriter, StoredBody, StoredEntry } from './cache-store.js'
import { DiskBody } from './disk-body.js'
import {
  DISK_VERSION,
  decodeFirstValue,
  encodeFirstValue,
  FILE_KEY,
  fileKeyOf,
  ID_LENGTH,
  ownerPart,
  splitFileKey,
  VALUE_COUNT,
} from './disk-format.js'
import { EntryIndex } from './entry-index.js'
import { HotEntries } from './hot-entries.js'

interface DiskSettings {
  readonly directory: string
  readonly maxSize: number
  readonly maxEntrySize: number
  readonly memorySize: number
}

const EMPTY = new Uint8Array(0)
const NO_ID = new Uint8Array(ID_LENGTH)
/** After this many milliseconds without a chunk, a writer gives way to another for the same entry. */
const IDLE = 1000

/** The disk store, once its directory is open. */
export class OpenDiskStore implements CacheStore {
  readonly maxEntrySize: number
  readonly #index = new EntryIndex<string>()
  readonly #hot: HotEntries
  readonly #writers = new Map<string, { readonly editor: Editor; activeAt: number }>()
  #files!: DiskLruCache
  #changeCount = 0

  private constructor({ maxEntrySize, memorySize }: DiskSettings) {
    this.maxEntrySize = maxEntrySize
    this.#hot = new HotEntries(memorySize)
  }

  static async open(settings: DiskSettings): Promise<OpenDiskStore> {
    const store = new OpenDiskStore(settings)
    store.#files = await DiskLruCache.open({
      directory: settings.directory,
      maxSize: settings.maxSize,
      appVersion: DISK_VERSION,
      valueCount: VALUE_COUNT,
      ownKeys: FILE_KEY,
      onRemove: (fileKey) => store.#note(fileKey, false),
    })
    for (const fileKey of store.#files.keys()) store.#note(fileKey, true)
    return store
  }

  get(resource: string, owner: string): readonly StoredEntry[] | Promise<readonly StoredEntry[]> {
    const hot = this.#hot.get(resource, owner)
    if (hot) {
      for (const fileKey of hot.fileKeys) this.#files.touch(fileKey)
      return hot.entries
    }
    const fileKeys = this.#index.get(digest(resource), ownerPart(owner))
    return fileKeys.length === 0 ? [] : this.#load(resource, owner, fileKeys)
  }

  async put(key: EntryKey, head: Uint8Array, body: Uint8Array | StoredBody): Promise<void> {
    const fileKey = fileKeyOf(key)
    if (body instanceof Uint8Array) {
      this.#writers.get(fileKey)?.editor.abort()
      const editor = await this.#files.edit(fileKey)
      if (this.#files.lengths(fileKey)?.[1] !== 0) await editor?.write(1, EMPTY)
      await this.#commit(fileKey, editor, encodeFirstValue({ id: NO_ID, head, body }))
    } else if (body instanceof DiskBody) {
      const snapshot = await body.snapshot()
      snapshot?.close()
      await this.#commit(fileKey, await snapshot?.edit(), encodeFirstValue({ id: body.id, head, body: EMPTY }))
    }
  }

  async openWriter(key: EntryKey): Promise<EntryWriter | undefined> {
    const fileKey = fileKeyOf(key)
    const rival = this.#writers.get(fileKey)
    if (rival && performance.now() - rival.activeAt > IDLE) rival.editor.abort()
    const editor = await this.#files.edit(fileKey)
    if (!editor) return undefined
    const writer = { editor, activeAt: performance.now() }
    const leave = () => this.#writers.get(fileKey) === writer && this.#writers.delete(fileKey)
    this.#writers.set(fileKey, writer)
    return {
      write(chunk) {
        writer.activeAt = performance.now()
        return editor.write(1, chunk)
      },
      commit: (head) => {
        leave()
        return this.#commit(fileKey, editor, encodeFirstValue({ id: randomBytes(ID_LENGTH), head, body: EMPTY }))
      },
      abort() {
        leave()
        editor.abort()
      },
    }
  }

  async delete(key: EntryKey): Promise<void> {
    await this.#files.remove(fileKeyOf(key))
  }

  async deleteResource(resource: string): Promise<void> {
    for (const fileKey of this.#index.getAll(digest(resource))) await this.#files.remove(fileKey)
  }

  clear(): Promise<void> {
    return this.#files.evictAll()
  }

  async *heads(): AsyncIterable<Uint8Array> {
    for (const [count, fileKey] of this.#files.keys().entries()) {
      if (count % 256 === 255) await nextTurn()
      const bytes = await this.#files.read(fileKey, 0, { touch: false })
      if (bytes) yield decodeFirstValue(bytes).head
    }
  }

  async size(): Promise<number> {
    return this.#files.size
  }

  flush(): Promise<void> {
    return this.#files.flush()
  }

  close(): Promise<void> {
    return this.#files.close()
  }

  async #load(resource: string, owner: string, fileKeys: readonly string[]): Promise<readonly StoredEntry[]> {
    const changeCount = this.#changeCount
    const entries: StoredEntry[] = []
    for (const fileKey of fileKeys) {
      const length = this.#files.lengths(fileKey)?.[1]
      const bytes = await this.#files.read(fileKey)
      if (!bytes) continue
      const { id, head, body } = decodeFirstValue(bytes)
      const variant = fileKey.slice(fileKey.lastIndexOf('-') + 1)
      entries.push({ variant, head, body: length ? new DiskBody(this.#files, fileKey, id, length) : body })
    }
    // What was read may already be out of date, and memory would go on serving it.
    if (changeCount === this.#changeCount) {
      this.#hot.set(resource, owner, prefixOf(fileKeys[0] as string), { entries, fileKeys })
    }
    return entries
  }

  async #commit(fileKey: string, editor: Editor | undefined, firstValue: Uint8Array): Promise<void> {
    await editor?.write(0, firstValue)
    if (await editor?.commit()) this.#note(fileKey, this.#files.lengths(fileKey) !== undefined)
  }

  #note(fileKey: string, exists: boolean): void {
    const [resource, owner] = splitFileKey(fileKey)
    this.#changeCount++
    this.#hot.delete(prefixOf(fileKey))
    if (exists) this.#index.add(resource, owner, fileKey)
    else this.#index.delete(resource, owner, fileKey)
  }
}

function prefixOf(fileKey: string): string {
  return fileKey.slice(0, fileKey.lastIndexOf('-'))
}
