import { closeSync, fstatSync, openSync, readFileSync, type Stats, statSync } from 'node:fs'
import { open } from 'node:fs/promises'
import { type Cookie, idOf } from './cookie.js'
import { formatCookies, parseCookies, unreadable } from './cookie-format.js'

/** What the file held at one moment. */
export interface Snapshot {
  readonly cookies: ReadonlyMap<string, Cookie>
  /** Differs after any write. */
  readonly stamp: string
  /** When the newest of its changes was made, in milliseconds since 1970. It is kept as the file's modification time. */
  readonly changedAt: number
}

export const NO_FILE: Snapshot = { cookies: new Map(), stamp: '', changedAt: 0 }

/** Well above the microsecond to which Node sets a file's time. */
const TICK = 0.01

export function stampAt(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false })
  return stats ? stampOf(stats) : NO_FILE.stamp
}

export function readSnapshot(path: string): Snapshot {
  let content: ReturnType<typeof readContent>
  try {
    content = readContent(path)
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    if (code === 'ENOENT') return NO_FILE
    throw unreadable(path, message, error)
  }
  const { bytes, stamp, changedAt } = content
  return { cookies: new Map(parseCookies(bytes, path).map((cookie) => [idOf(cookie), cookie])), stamp, changedAt }
}

/** Fills `draft`, which must exist, with what is to follow `previous`. */
export async function writeSnapshot(
  draft: string,
  previous: Snapshot,
  { cookies, changedAt }: Omit<Snapshot, 'stamp'>,
): Promise<Snapshot> {
  const file = await open(draft, 'r+')
  try {
    await file.writeFile(formatCookies([...cookies.values()]))
    // Always later than the last, or a file of the same size on a reused inode could have the same stamp.
    const seconds = Math.max(changedAt, previous.changedAt + TICK) / 1000
    // Some mounts refuse this, and the time of the write is then near enough.
    await file.utimes(seconds, seconds).catch(() => {})
    await file.sync()
    const stats = await file.stat()
    return { cookies, stamp: stampOf(stats), changedAt: stats.mtimeMs }
  } finally {
    await file.close()
  }
}

function readContent(path: string): Omit<Snapshot, 'cookies'> & { bytes: Uint8Array } {
  const stats = statSync(path)
  // A device such as /dev/null reads as empty, and would then be replaced.
  if (!stats.isFile()) throw new Error('it is not a regular file')
  const descriptor = openSync(path, 'r')
  try {
    // If the file was replaced just now, an old stamp costs one more read, but the time must be that of these bytes.
    return { stamp: stampOf(stats), changedAt: fstatSync(descriptor).mtimeMs, bytes: readFileSync(descriptor) }
  } finally {
    closeSync(descriptor)
  }
}

function stampOf({ ino, size, mtimeMs }: Stats): string {
  return `${ino} ${size} ${mtimeMs}`
}
