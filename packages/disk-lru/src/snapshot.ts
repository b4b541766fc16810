import { fstatSync, openSync } from 'node:fs'
import { DiskLruError } from './base/disk-lru-error.js'
import { closeFile, isMissing, readAt } from './base/file-io.js'
import { checkInteger } from './base/options.js'
import type { Editor } from './editor.js'
import type { EntryFiles } from './entry-files.js'
import type { Lengths } from './journal/journal-format.js'

/** An entry as it was at one moment. Later edits and evictions do not disturb it. Close it when done. */
export interface Snapshot extends AsyncDisposable {
  /** The key of the entry. */
  readonly key: string
  /** The length of each value. */
  readonly lengths: readonly number[]
  /** The value at `index`, or its bytes from `start` up to `end`. */
  read(index: number, start?: number, end?: number): Promise<Uint8Array>
  /** Begins an edit, or gives `undefined` if the entry has changed since or is being edited. */
  edit(): Promise<Editor | undefined>
  /** Frees the entry's files, once the reads under way have ended. */
  close(): void
}

const dropped = /* @__PURE__ */ new FinalizationRegistry<() => void>((closeFiles) => closeFiles())

/** `undefined` if a file is missing or has the wrong length. */
export function openSnapshot(
  key: string,
  lengths: Lengths,
  files: EntryFiles,
  edit: Snapshot['edit'],
): Snapshot | undefined {
  const fds: number[] = []
  const closeFiles = () => {
    for (const [index, fd] of fds.splice(0).entries()) closeFile(fd, lengths[index] as number)
  }
  try {
    for (const index of files.indexes) fds.push(openSync(files.clean(key, index), 'r'))
    if (fds.every((fd, index) => fstatSync(fd).size === lengths[index])) {
      return new FileSnapshot(key, [...lengths], fds, edit, closeFiles)
    }
  } catch (error) {
    closeFiles()
    if (!isMissing(error)) throw error
  }
  closeFiles()
  return undefined
}

class FileSnapshot implements Snapshot {
  readonly key: string
  readonly lengths: Lengths
  readonly edit: Snapshot['edit']
  readonly #fds: readonly number[]
  readonly #closeFiles: () => void
  #readCount = 0
  #isClosed = false

  constructor(key: string, lengths: Lengths, fds: readonly number[], edit: Snapshot['edit'], closeFiles: () => void) {
    this.key = key
    this.lengths = lengths
    this.edit = edit
    this.#fds = fds
    this.#closeFiles = closeFiles
    dropped.register(this, closeFiles, this)
  }

  async read(index: number, start = 0, end = Number.POSITIVE_INFINITY): Promise<Uint8Array> {
    if (this.#isClosed) throw new DiskLruError('CLOSED', 'this snapshot is closed. Take another with get()')
    checkInteger('index', index, 0, this.lengths.length - 1)
    checkInteger('start', start, 0, Number.MAX_SAFE_INTEGER)
    checkInteger('end', end, start, Number.POSITIVE_INFINITY)
    const length = Math.max(0, Math.min(end, this.lengths[index] as number) - start)
    this.#readCount++
    try {
      const bytes = await readAt(this.#fds[index] as number, start, length)
      if (bytes.length === length) return bytes
      throw new DiskLruError('VALUE_CUT_SHORT', `${this.key}.${index} was cut short by another program`)
    } finally {
      this.#readCount--
      if (this.#isClosed) this.close()
    }
  }

  close(): void {
    this.#isClosed = true
    if (this.#readCount > 0) return
    dropped.unregister(this)
    this.#closeFiles()
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.close()
  }
}
