import { fdatasync, openSync } from 'node:fs'
import { promisify } from 'node:util'
import { DiskLruError } from './disk-lru-error.js'
import type { EntryFiles } from './entry-files.js'
import { closeFile, deleteFile, SMALL, writeAt, writeAtSync } from './file-io.js'
import { checkInteger } from './options.js'

/** An edit of one entry. Readers see none of it until `commit`. */
export interface Editor extends AsyncDisposable {
  /** Adds to the new value at `index`. Leave `data` unchanged until it resolves. A failure aborts the edit. */
  write(index: number, data: Uint8Array | string): Promise<void>
  /**
   * Publishes the written values as one step; the others stay as they were. A new entry needs them all.
   * `false` means nothing was stored: the edit was aborted, or the entry was removed meanwhile or exceeds `maxSize`.
   */
  commit(): Promise<boolean>
  /** Does nothing once the edit has ended. */
  abort(): void
}

/** The cache's side of an edit. Exactly one of them is called. */
interface EditOutcome {
  publish(written: ReadonlyMap<number, number>): Promise<boolean>
  discard(): void
}

interface Draft {
  readonly fd: number
  length: number
}

const SYNC_ABOVE = 8 * SMALL

export class FileEditor implements Editor {
  readonly #key: string
  readonly #files: EntryFiles
  readonly #outcome: EditOutcome
  readonly #drafts = new Map<number, Draft>()
  #writes: Promise<void> = Promise.resolve()
  #hasEnded = false
  #commit: Promise<boolean> | undefined

  constructor(key: string, files: EntryFiles, outcome: EditOutcome) {
    this.#key = key
    this.#files = files
    this.#outcome = outcome
  }

  async write(index: number, data: Uint8Array | string): Promise<void> {
    if (this.#commit) throw new DiskLruError('CLOSED', 'this edit is committed. Begin another with edit()')
    try {
      checkInteger('index', index, 0, this.#files.indexes.length - 1)
      const bytes = typeof data === 'string' ? Buffer.from(data) : data
      if (!(bytes instanceof Uint8Array))
        throw new DiskLruError('INVALID_ARGUMENT', 'a value must be bytes or a string')
      if (this.#hasEnded) return
      const draft = this.#drafts.get(index) ?? this.#begin(index)
      const position = draft.length
      draft.length += bytes.length
      if (draft.length <= SMALL) return writeAtSync(draft.fd, position, bytes)
      this.#writes = this.#writes.then(() => writeAt(draft.fd, position, bytes))
      await this.#writes
    } catch (error) {
      this.abort()
      throw error
    }
  }

  commit(): Promise<boolean> {
    this.#commit ??= this.#finish()
    return this.#commit
  }

  abort(): void {
    if (this.#hasEnded) return
    for (const index of this.#drafts.keys()) deleteFile(this.#files.dirty(this.#key, index))
    this.#end()
    this.#outcome.discard()
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.abort()
  }

  #begin(index: number): Draft {
    const draft = { fd: openSync(this.#files.dirty(this.#key, index), 'w', 0o600), length: 0 }
    this.#drafts.set(index, draft)
    return draft
  }

  async #finish(): Promise<boolean> {
    if (this.#hasEnded) return false
    for (const { fd, length } of this.#drafts.values()) {
      // Some file systems write a file out during a rename that replaces another, and that would block.
      if (length > SYNC_ABOVE) this.#writes = this.#writes.then(() => promisify(fdatasync)(fd))
    }
    try {
      await this.#writes
    } catch (error) {
      this.abort()
      throw error
    }
    return this.#publish()
  }

  #publish(): Promise<boolean> | boolean {
    if (this.#hasEnded) return false
    this.#end()
    return this.#outcome.publish(new Map([...this.#drafts].map(([index, { length }]) => [index, length])))
  }

  #end(): void {
    this.#hasEnded = true
    // Not before the writes are over: a closed descriptor's number may be given to another file.
    const closeAll = () => {
      for (const { fd, length } of this.#drafts.values()) closeFile(fd, length)
    }
    this.#writes.then(closeAll, closeAll)
  }
}
