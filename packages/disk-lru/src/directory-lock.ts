import { randomBytes } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { DiskLruError } from './disk-lru-error.js'
import { attempt, deleteFile } from './file-io.js'

const CLAIM = /^([1-9]\d{0,9})\.([0-9a-f-]+)\.[0-9a-f]+$/
const UNKNOWN_START = '0'
const TRIES = 5

/**
 * One owner for a directory. Each contender puts a file named after its process in `journal.lock/`, and then looks
 * for others. Of two that do so together at least one sees the other, so taking over from the dead has no race.
 */
export class DirectoryLock {
  readonly #directory: string
  readonly #folder: string
  readonly #name = `${process.pid}.${startOf(process.pid) ?? UNKNOWN_START}.${randomBytes(6).toString('hex')}`

  constructor(directory: string) {
    this.#directory = directory
    this.#folder = join(directory, 'journal.lock')
  }

  async acquire(): Promise<void> {
    for (let tries = 1; ; tries++) {
      try {
        return this.#claim(isAlive)
      } catch (error) {
        // Two contenders may both have stepped back, or a leaving owner may have just removed the folder.
        const { code } = error as { code?: string }
        if (tries === TRIES || (code !== 'DIRECTORY_LOCKED' && code !== 'ENOENT')) throw error
        await sleep(Math.random() * 20)
      }
    }
  }

  /** Takes the lock again if its file was deleted. Throws if another process has it now. */
  confirm(): void {
    // Whoever replaced a living owner cannot see it, as from another container, and so cannot be seen either.
    if (!existsSync(join(this.#folder, this.#name))) this.#claim(() => true)
  }

  release(): void {
    deleteFile(join(this.#folder, this.#name))
    attempt(() => rmdirSync(this.#folder))
  }

  #claim(isOwner: (pid: number, start: string) => boolean): void {
    mkdirSync(this.#folder, { recursive: true, mode: 0o700 })
    writeFileSync(join(this.#folder, this.#name), '', { mode: 0o600 })
    for (const name of readdirSync(this.#folder)) {
      const [, pid, start] = CLAIM.exec(name) ?? []
      if (name === this.#name || !pid || !start) continue
      if (isOwner(Number(pid), start)) {
        deleteFile(join(this.#folder, this.#name))
        const problem = `${this.#directory} is in use by process ${pid}. Give each cache a directory of its own`
        throw new DiskLruError('DIRECTORY_LOCKED', problem)
      }
      deleteFile(join(this.#folder, name))
    }
  }
}

function isAlive(pid: number, start: string): boolean {
  const actualStart = startOf(pid)
  if (actualStart !== undefined && start !== UNKNOWN_START) return actualStart === start
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

/** On Linux, what tells a process from a later one with the same id: the boot, and the tick at which it began. */
function startOf(pid: number): string | undefined {
  return attempt(() => {
    const stat = readFileSync(`/proc/${pid}/stat`, 'latin1')
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ')
    if (fields[0] === 'Z') return 'ended'
    return `${readFileSync('/proc/sys/kernel/random/boot_id', 'latin1').slice(0, 8)}-${fields[19]}`
  })
}
