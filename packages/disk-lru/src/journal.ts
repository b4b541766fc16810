import { closeSync, fstatSync, openSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { setImmediate as nextTurn } from 'node:timers/promises'
import type { DirectoryLock } from './directory-lock.js'
import { attempt, deleteFile, writeAtSync } from './file-io.js'
import { formatClean, formatHeader, type Lengths, type Replay } from './journal-format.js'
import type { LruMap } from './lru-map.js'
import type { Settings } from './options.js'

const REDUNDANT_LINES = 2000
const READ_DELAY = 1000

/** Writes the journal, one batch of lines for each turn of the event loop, and compacts it. */
export class Journal {
  readonly #path: string
  readonly #header: string
  readonly #lock: DirectoryLock
  readonly #entries: LruMap<string, Lengths>
  readonly #editing: ReadonlyMap<string, unknown>
  readonly #read = new Set<string>()
  #fd: number | undefined
  #position = 0
  #pending = ''
  #lineCount: number
  #batch: Promise<void> | undefined
  #readTimer: NodeJS.Timeout | undefined
  #isClosed = false

  constructor(settings: Settings, lock: DirectoryLock, replay: Replay, editing: ReadonlyMap<string, unknown>) {
    this.#path = join(settings.directory, 'journal')
    this.#header = formatHeader(settings.appVersion, settings.valueCount)
    this.#lock = lock
    this.#entries = replay.entries
    this.#editing = editing
    this.#lineCount = replay.lineCount
    if (replay.isIntact) {
      this.#fd = openSync(this.#path, 'r+')
      this.#position = fstatSync(this.#fd).size
    } else this.#rewrite()
  }

  /** Call it before changing the entries. The promise is for the write; a failed line goes with the next batch. */
  append(line: string): Promise<void> {
    this.#listReads()
    this.#pending += line
    this.#lineCount++
    if (!this.#batch) {
      this.#batch = nextTurn().then(() => {
        this.#batch = undefined
        this.flush()
      })
      this.#batch.catch(() => {})
    }
    return this.#batch
  }

  /** Notes that `key` was just moved to the newest place. Any number of reads of it make one line. */
  noteRead(key: string): void {
    this.#read.add(key)
    this.#readTimer ??= setTimeout(() => {
      this.#readTimer = undefined
      attempt(() => this.flush())
    }, READ_DELAY).unref()
  }

  flush(): void {
    if (this.#isClosed) return
    this.#listReads()
    try {
      this.#lock.confirm()
      const hasVanished = this.#fd === undefined || fstatSync(this.#fd).nlink === 0
      if (hasVanished) this.#rewrite()
      else this.#writePending()
    } catch (error) {
      // Rather than hold lines without bound for a disk that stays full, start afresh when it has room.
      if (this.#pending.length > 2 ** 20) this.#abandonFile()
      throw error
    }
    const { size } = this.#entries
    if (this.#lineCount - size < Math.max(REDUNDANT_LINES, size)) return
    // Should it fail, the long journal is still right, and the next try comes after as many lines again.
    this.#lineCount = size
    attempt(() => this.#rewrite())
  }

  close(): void {
    try {
      this.flush()
    } finally {
      this.#isClosed = true
      clearTimeout(this.#readTimer)
      this.#abandonFile()
    }
  }

  #listReads(): void {
    if (this.#read.size === 0) return
    // Nothing else has happened since these reads, so they are the newest entries, in the order of their last use.
    for (const key of this.#entries.keys(this.#read.size)) this.#pending += `READ ${key}\n`
    this.#lineCount += this.#read.size
    this.#read.clear()
  }

  #writePending(): void {
    const bytes = Buffer.from(this.#pending, 'latin1')
    // At a known position, so that another try overwrites what a failed one left.
    writeAtSync(this.#fd as number, this.#position, bytes)
    this.#position += bytes.length
    this.#pending = ''
  }

  #rewrite(): void {
    const temporary = `${this.#path}.tmp`
    const fd = openSync(temporary, 'w', 0o600)
    let text = this.#header
    try {
      for (const key of this.#entries.keys()) text += formatClean(key, this.#entries.peek(key) as Lengths)
      for (const key of this.#editing.keys()) text += `DIRTY ${key}\n`
      writeAtSync(fd, 0, Buffer.from(text, 'latin1'))
      if (process.platform === 'win32') this.#abandonFile()
      renameSync(temporary, this.#path)
    } catch (error) {
      closeSync(fd)
      deleteFile(temporary)
      throw error
    }
    this.#abandonFile()
    this.#fd = fd
    this.#position = text.length
    this.#lineCount = this.#entries.size + this.#editing.size
  }

  #abandonFile(): void {
    const fd = this.#fd
    this.#fd = undefined
    this.#pending = ''
    if (fd !== undefined) attempt(() => closeSync(fd))
  }
}
