import { fstatSync, openSync } from 'node:fs'
import { DirectoryLock } from './directory-lock.js'
import { DiskLruError } from './disk-lru-error.js'
import { type Editor, FileEditor } from './editor.js'
import { EntryFiles } from './entry-files.js'
import { closeFile, isMissing, readAt, readExactly, SMALL } from './file-io.js'
import { inTurns } from './in-turns.js'
import { Journal } from './journal.js'
import { formatClean, isKey, type Lengths, type Replay, totalLength } from './journal-format.js'
import type { LruMap } from './lru-map.js'
import { checkInteger, checkOptions, type DiskLruOptions, type Settings } from './options.js'
import { recover } from './recover.js'
import { openSnapshot, type Snapshot } from './snapshot.js'

/**
 * A size-bounded store of bytes in a directory, which survives its process being killed.
 *
 * ```ts
 * const cache = await DiskLruCache.open({ directory: '.cache', maxSize: 50_000_000 })
 * await cache.set('greeting', ['hello'])
 * const bytes = await cache.read('greeting')
 * ```
 */
export class DiskLruCache implements AsyncDisposable {
  readonly #lock: DirectoryLock
  readonly #files: EntryFiles
  readonly #journal: Journal
  readonly #entries: LruMap<string, Lengths>
  readonly #editors = new Map<string, Editor>()
  readonly #onRemove: DiskLruOptions['onRemove']
  #maxSize: number
  #size = 0
  #isClosed = false

  private constructor(settings: Settings, lock: DirectoryLock, files: EntryFiles, replay: Replay) {
    this.#lock = lock
    this.#files = files
    this.#entries = replay.entries
    this.#onRemove = settings.onRemove
    this.#maxSize = settings.maxSize
    this.#journal = new Journal(settings, lock, replay, this.#editors)
    for (const key of this.#entries.keys()) this.#size += totalLength(this.#entries.peek(key))
  }

  /** Rejects with the code `DIRECTORY_LOCKED` if the directory is open, in this process or another. */
  static async open(options: DiskLruOptions): Promise<DiskLruCache> {
    const settings = checkOptions(options)
    const lock = new DirectoryLock(settings.directory)
    await lock.acquire()
    try {
      const files = new EntryFiles(settings.directory, settings.valueCount)
      const cache = new DiskLruCache(settings, lock, files, await recover(settings, files))
      await cache.#trim()
      return cache
    } catch (error) {
      lock.release()
      throw error
    }
  }

  /** The bytes in all values. */
  get size(): number {
    return this.#size
  }

  get maxSize(): number {
    return this.#maxSize
  }

  /** Least recently used first. */
  keys(): string[] {
    return this.#entries.keys()
  }

  /** The length of each value, if there is such an entry. It does not count as a use. */
  lengths(key: string): number[] | undefined {
    return this.#entries.peek(key)?.slice()
  }

  /** Counts as a use of the entry, without reading it. */
  touch(key: string): void {
    if (!this.#isClosed && this.#entries.get(key)) this.#journal.noteRead(key)
  }

  async get(key: string): Promise<Snapshot | undefined> {
    const lengths = this.#find(key)
    if (!lengths) return undefined
    const edit = async () => (this.#find(key) === lengths ? this.edit(key) : undefined)
    const snapshot = openSnapshot(key, lengths, this.#files, edit)
    if (snapshot) this.touch(key)
    else this.#remove(key)
    return snapshot
  }

  /** One whole value, with fewer system calls than a snapshot takes. */
  async read(key: string, index = 0, { touch = true }: { touch?: boolean } = {}): Promise<Uint8Array | undefined> {
    const lengths = this.#find(key)
    checkInteger('index', index, 0, this.#files.indexes.length - 1)
    if (!lengths) return undefined
    if (touch) this.touch(key)
    const length = lengths[index] as number
    let fd: number | undefined
    let bytes: Uint8Array | undefined
    try {
      fd = openSync(this.#files.clean(key, index), 'r')
      if (length <= SMALL) bytes = readExactly(fd, length)
      else if (fstatSync(fd).size === length) bytes = await readAt(fd, 0, length)
    } catch (error) {
      if (!isMissing(error)) throw error
    } finally {
      if (fd !== undefined) closeFile(fd, length)
    }
    if (bytes?.length === length) return bytes
    if (!this.#isClosed && this.#entries.peek(key) === lengths) this.#remove(key)
    return undefined
  }

  /** `undefined` if the entry is being edited. */
  async edit(key: string): Promise<Editor | undefined> {
    this.#find(key)
    if (this.#editors.has(key)) return undefined
    const editor = new FileEditor(key, this.#files, {
      publish: (written) => this.#publish(key, written),
      discard: () => this.#endEdit(key, this.#entries.peek(key)),
    })
    const recorded = this.#journal.append(`DIRTY ${key}\n`)
    this.#editors.set(key, editor)
    this.#entries.get(key)
    try {
      // The journal must name a file before it exists, or a kill would leave it there for good.
      await recorded
    } catch (error) {
      editor.abort()
      throw error
    }
    return editor
  }

  /** Edits and commits in one step. `false` if nothing was stored, as when the entry is being edited. */
  async set(key: string, values: readonly (Uint8Array | string)[]): Promise<boolean> {
    const { length } = this.#files.indexes
    if (!Array.isArray(values) || values.length !== length) {
      throw new DiskLruError('INVALID_ARGUMENT', `values must be an array of length ${length}, the valueCount`)
    }
    const editor = await this.edit(key)
    for (const [index, value] of values.entries()) await editor?.write(index, value)
    return editor?.commit() ?? false
  }

  /** Also aborts an edit of the entry. `false` if there was no entry. */
  async remove(key: string): Promise<boolean> {
    const existed = this.#find(key) !== undefined
    this.#editors.get(key)?.abort()
    this.#remove(key)
    return existed
  }

  async evictAll(): Promise<void> {
    this.#checkOpen()
    for (const editor of this.#editors.values()) editor.abort()
    await inTurns(this.keys(), (key) => {
      if (!this.#isClosed) this.#remove(key)
    })
  }

  async setMaxSize(maxSize: number): Promise<void> {
    this.#checkOpen()
    this.#maxSize = checkInteger('maxSize', maxSize, 1, Number.POSITIVE_INFINITY)
    await this.#trim()
  }

  /** Resolves when every finished commit and removal would survive the process being killed. */
  async flush(): Promise<void> {
    this.#journal.flush()
  }

  /** Aborts open edits, flushes, and gives up the directory. Snapshots stay readable. */
  async close(): Promise<void> {
    if (this.#isClosed) return
    this.#isClosed = true
    try {
      for (const editor of this.#editors.values()) editor.abort()
      this.#journal.close()
    } finally {
      this.#lock.release()
    }
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }

  #checkOpen(): void {
    if (this.#isClosed) throw new DiskLruError('CLOSED', 'this cache is closed. Open it again with DiskLruCache.open()')
  }

  #find(key: string): Lengths | undefined {
    this.#checkOpen()
    const lengths = this.#entries.peek(key)
    if (lengths || isKey(key)) return lengths
    const code = String(key).length > 120 ? 'KEY_TOO_LONG' : 'INVALID_ARGUMENT'
    throw new DiskLruError(code, 'a key must be 1 to 120 of a-z, 0-9, _ and -. Hash it first')
  }

  async #publish(key: string, written: ReadonlyMap<number, number>): Promise<boolean> {
    const old = this.#entries.peek(key)
    const lengths = this.#files.indexes.map((index) => written.get(index) ?? old?.[index] ?? -1)
    let isStored = false
    try {
      if (lengths.includes(-1)) {
        throw new DiskLruError('INVALID_ARGUMENT', `a new entry needs every value. Write value ${lengths.indexOf(-1)}`)
      }
      // It would push out every other entry, and then itself.
      if (totalLength(lengths) > this.#maxSize) return false
      this.#files.publish(key, [...written.keys()], old)
      isStored = true
    } finally {
      if (!isStored) {
        this.#files.deleteDirty(key)
        if (!lengths.includes(-1)) this.#files.deleteClean(key, old)
      }
      this.#endEdit(key, isStored ? lengths : undefined)
    }
    await this.#trim()
    return true
  }

  #endEdit(key: string, lengths: Lengths | undefined): void {
    this.#editors.delete(key)
    this.#record(key, lengths)
  }

  #remove(key: string): void {
    const lengths = this.#entries.peek(key)
    if (!lengths) return
    this.#editors.get(key)?.abort()
    this.#files.deleteClean(key, lengths)
    this.#record(key, undefined)
  }

  #record(key: string, lengths: Lengths | undefined): void {
    this.#journal.append(lengths ? formatClean(key, lengths) : `REMOVE ${key}\n`)
    const old = this.#entries.peek(key)
    this.#size += totalLength(lengths) - totalLength(old)
    if (lengths) this.#entries.set(key, lengths)
    else if (this.#entries.delete(key)) this.#onRemove?.(key)
  }

  #trim(): Promise<void> {
    return inTurns(this.#excess(), (key) => this.#remove(key))
  }

  *#excess(): Iterable<string> {
    while (this.#size > this.#maxSize && !this.#isClosed) yield this.#entries.oldest as string
  }
}
