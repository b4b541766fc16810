import { existsSync } from 'node:fs'
import { readdir, readFile, rename } from 'node:fs/promises'
import { join } from 'node:path'
import { EntryFiles } from './entry-files.js'
import { deleteFile, isMissing } from './file-io.js'
import { inTurns } from './in-turns.js'
import { type Replay, replayJournal, totalLength } from './journal-format.js'
import type { Settings } from './options.js'

const VALUE_FILE = /^([a-z0-9_-]{1,120})\.\d{1,2}(\.tmp)?$/
const VALUE_COUNT = /^libcore\.io\.DiskLruCache\r?\n1\r?\n\d{1,10}\r?\n(\d{1,2})\r?\n/

/** Reads the journal, and makes it and the files agree, however the last owner ended. */
export async function recover(settings: Settings, files: EntryFiles): Promise<Replay> {
  const { directory, appVersion, valueCount, maxSize, ownKeys } = settings
  const text = await readJournal(join(directory, 'journal'))
  const replay = replayJournal(text, appVersion, valueCount)
  const { entries, unfinished, lost } = replay

  files.finishInterruptedCommit()
  await inTurns(unfinished, (key) => {
    files.deleteDirty(key)
    // Its files are those from before the edit or those from after it, and whole in either case.
    const lengths = entries.peek(key) && files.measure(key)
    if (lengths) {
      ;(entries.peek(key) as number[]).splice(0, valueCount, ...lengths)
    } else lost.add(key)
  })

  // One damaged length must not have every other entry evicted to make room for it.
  const keys = entries.keys()
  if (keys.reduce((size, key) => size + totalLength(entries.peek(key)), 0) > maxSize) {
    await inTurns(keys, (key) => {
      if (String(files.measure(key)) !== String(entries.peek(key))) lost.add(key)
    })
  }

  const oldFiles = new EntryFiles(directory, Math.max(valueCount, Number(VALUE_COUNT.exec(text)?.[1] ?? 0)))
  await inTurns(lost, (key) => {
    entries.delete(key)
    oldFiles.deleteClean(key)
    oldFiles.deleteDirty(key)
  })

  if (ownKeys) {
    await inTurns(await readdir(directory), (name) => {
      const [, key, isDirty] = VALUE_FILE.exec(name) ?? []
      if (key && (isDirty || !entries.peek(key)) && key.search(ownKeys) >= 0) deleteFile(join(directory, name))
    })
  }
  return { ...replay, isIntact: replay.isIntact && unfinished.size === 0 && lost.size === 0 }
}

async function readJournal(path: string): Promise<string> {
  // OkHttp moves the journal aside while it compacts.
  const backup = `${path}.bkp`
  if (existsSync(backup) && !existsSync(path)) await rename(backup, path)
  deleteFile(backup)
  deleteFile(`${path}.tmp`)
  try {
    return await readFile(path, 'latin1')
  } catch (error) {
    if (isMissing(error)) return ''
    throw error
  }
}
