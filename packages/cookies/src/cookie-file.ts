import { randomUUID } from 'node:crypto'
import { readFileSync, statSync } from 'node:fs'
import { mkdir, open, readFile, realpath, rename, rm, stat } from 'node:fs/promises'
import { dirname } from 'node:path'
import { UsageError } from '@wirecall/core'
import { warn } from '@wirecall/core/internal'
import { type Cookie, idOf, isExpired } from './cookie.js'
import { formatCookies, parseCookies, unreadable } from './cookie-format.js'

type Changes = Map<string, Cookie | undefined>

/** Writes changes behind the calls that made them, one write at a time. */
export class CookieFile {
  readonly #path: string
  #changes: Changes = new Map()
  /** The cookies that may be in the file. Removing any other needs no write, and no memory. */
  readonly #known = new Set<string>()
  #lastWrite: Promise<void> = Promise.resolve()
  #nextWrite: Promise<void> | undefined
  #hasWarned = false

  constructor(path: string) {
    this.#path = path
  }

  read(): Cookie[] {
    let bytes: Uint8Array
    try {
      checkIsFile(statSync(this.#path))
      bytes = readFileSync(this.#path)
    } catch (error) {
      bytes = this.#emptyIfMissing(error)
    }
    const cookies = parseCookies(bytes, this.#path)
    for (const cookie of cookies) this.#known.add(idOf(cookie))
    return cookies
  }

  /** Notes a cookie, or with `undefined` its removal, for the next write. */
  change(id: string, cookie: Cookie | undefined): void {
    if (cookie || this.#known.has(id)) this.#changes.set(id, cookie)
    else this.#changes.delete(id)
  }

  /** Starts a write, if one is needed, that nobody has to wait for. */
  saveSoon(): void {
    if (this.#changes.size === 0 || this.#nextWrite) return
    this.flush().catch((error: unknown) => {
      if (!this.#hasWarned) warn('Cookies could not be saved, and are kept in memory', error)
      this.#hasWarned = true
    })
  }

  flush(): Promise<void> {
    const write = () => {
      this.#nextWrite = undefined
      return this.#write()
    }
    this.#nextWrite ??= this.#lastWrite.then(write, write)
    this.#lastWrite = this.#nextWrite
    return this.#nextWrite
  }

  async #write(): Promise<void> {
    const changes = this.#changes
    if (changes.size === 0) return
    this.#changes = new Map()
    const added = [...changes.keys()].filter((id) => !this.#known.has(id))
    for (const id of added) this.#known.add(id)
    try {
      // Read again, to keep what another process added, and never to replace what we do not understand.
      const merged: Changes = new Map((await this.#readAgain()).map((cookie) => [idOf(cookie), cookie]))
      for (const [id, cookie] of changes) merged.set(id, cookie)
      const now = Date.now()
      const live = [...merged.values()].flatMap((cookie) => (cookie && !isExpired(cookie, now) ? [cookie] : []))
      await this.#replace(formatCookies(live))
    } catch (error) {
      for (const id of added) this.#known.delete(id)
      const unsaved = [...changes, ...this.#changes]
      this.#changes = new Map()
      for (const [id, cookie] of unsaved) this.change(id, cookie)
      throw error
    }
    for (const [id, cookie] of changes) if (!cookie) this.#known.delete(id)
    this.#hasWarned = false
  }

  async #readAgain(): Promise<Cookie[]> {
    const bytes = await stat(this.#path)
      .then(checkIsFile)
      .then(() => readFile(this.#path))
      .catch((error: unknown) => this.#emptyIfMissing(error))
    return parseCookies(bytes, this.#path)
  }

  async #replace(text: string): Promise<void> {
    // Through a symbolic link, which a rename would replace.
    const target = await realpath(this.#path).catch(() => this.#path)
    const temporary = `${target}.${randomUUID()}.tmp`
    try {
      await mkdir(dirname(target), { recursive: true, mode: 0o700 })
      const file = await open(temporary, 'wx', 0o600)
      try {
        await file.writeFile(text)
        await file.sync()
      } finally {
        await file.close()
      }
      await rename(temporary, target)
    } catch (cause) {
      await rm(temporary, { force: true }).catch(() => {})
      const problem = `the cookie file ${this.#path} cannot be written: ${(cause as Error).message}`
      throw new UsageError(problem, { code: 'COOKIE_FILE_UNWRITABLE', cause })
    }
  }

  #emptyIfMissing(error: unknown): Uint8Array {
    const { code, message } = error as NodeJS.ErrnoException
    if (code === 'ENOENT') return new Uint8Array()
    throw unreadable(this.#path, message, error)
  }
}

// A device such as /dev/null reads as empty, and would then be replaced.
function checkIsFile(stats: { isFile(): boolean }): void {
  if (!stats.isFile()) throw new Error('it is not a regular file')
}
