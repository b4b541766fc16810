import { openSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs'
import { sep } from 'node:path'
import { attempt, closeFile, deleteFile, SMALL } from './file-io.js'
import { isKey, type Lengths } from './journal-format.js'

/**
 * The files that hold values. Names are changed synchronously, so no reader can come between the steps of a commit.
 */
export class EntryFiles {
  readonly indexes: readonly number[]
  readonly #prefix: string
  readonly #marker: string

  constructor(directory: string, valueCount: number) {
    this.indexes = Array.from({ length: valueCount }, (_, index) => index)
    this.#prefix = directory + sep
    this.#marker = `${this.#prefix}journal.commit`
  }

  clean(key: string, index: number): string {
    return `${this.#prefix}${key}.${index}`
  }

  dirty(key: string, index: number): string {
    return `${this.#prefix}${key}.${index}.tmp`
  }

  /** The lengths that the files really have, if they all exist. */
  measure(key: string): Lengths | undefined {
    return attempt(() => this.indexes.map((index) => statSync(this.clean(key, index)).size))
  }

  /** Puts the written values in place of the `old` ones. */
  publish(key: string, written: readonly number[], old: Lengths | undefined): void {
    // Two renames are not one step. If the process dies between them, the marker has the next one finish the job.
    const needsMarker = old !== undefined && written.length > 1
    try {
      if (needsMarker) writeFileSync(this.#marker, `${key}\n`, { mode: 0o600 })
      for (const index of written) {
        const path = this.clean(key, index)
        displace(path, old?.[index] ?? 0, () => renameSync(this.dirty(key, index), path))
      }
    } finally {
      if (needsMarker) deleteFile(this.#marker)
    }
  }

  finishInterruptedCommit(): void {
    const text = attempt(() => readFileSync(this.#marker, 'latin1'))
    if (text === undefined) return
    const key = text.slice(0, -1)
    if (text.endsWith('\n') && isKey(key)) {
      for (const index of this.indexes) attempt(() => renameSync(this.dirty(key, index), this.clean(key, index)))
    }
    deleteFile(this.#marker)
  }

  deleteClean(key: string, lengths?: Lengths): void {
    for (const index of this.indexes) {
      const path = this.clean(key, index)
      displace(path, lengths?.[index] ?? 0, () => deleteFile(path))
    }
  }

  deleteDirty(key: string): void {
    for (const index of this.indexes) deleteFile(this.dirty(key, index))
  }
}

// A large file is held open while it loses its name, so that its blocks are freed off the event loop.
// Windows cannot rename over an open file.
function displace(path: string, length: number, step: () => void): void {
  const fd = length > SMALL && process.platform !== 'win32' ? attempt(() => openSync(path, 'r')) : undefined
  try {
    step()
  } finally {
    if (fd !== undefined) closeFile(fd, length)
  }
}
