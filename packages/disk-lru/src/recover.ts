import { opendirSync } from 'node:fs'
import type { Settings } from './base/options.js'
import { BATCH_SIZE, inTurns } from './base/pause.js'
import { EntryFiles } from './entry-files.js'
import { formatClean, formatRemove } from './journal/journal-format.js'
import type { JournalReader } from './journal/journal-reader.js'
import type { JournalWriter } from './journal/journal-writer.js'
import type { Baton } from './lock/baton.js'

const VALUE_FILE = /^([a-z0-9_-]{1,120})\.\d{1,2}(\.tmp)?$/

/**
 * Makes the journal and the files agree, however the last holder of the baton ended. It can itself be cut short at any
 * point and begun again. `false` means that there is more to do, once other work has had a turn.
 */
export function recover(baton: Baton, settings: Settings, reader: JournalReader, writer: JournalWriter): boolean {
  const { entries, unfinished, lost, layout, isIntact } = reader.replay
  const needsRewrite = baton.isInherited || reader.isMissing || !isIntact
  if (!needsRewrite && unfinished.size === 0 && lost.size === 0) return true
  const files = new EntryFiles(settings.directory, settings.valueCount)
  const allFiles = new EntryFiles(settings.directory, Math.max(settings.valueCount, layout?.valueCount ?? 0))

  let count = 0
  for (const key of lost) {
    if (count++ === BATCH_SIZE) return false
    allFiles.delete(baton, key)
    lost.delete(key)
  }

  let lines = ''
  files.finishMarkedCommit(baton)
  for (const key of unfinished) {
    files.publishRest(baton, key)
    allFiles.deleteTemporary(baton, key)
    // Its files are those from before the commit or those from after it, and whole in either case.
    const lengths = entries.peek(key) && files.measure(key)
    if (!lengths) allFiles.delete(baton, key)
    lines += lengths ? formatClean(key, lengths) : formatRemove(key)
    baton.renew()
  }

  if (needsRewrite) {
    writer.rewrite(baton)
    // Only now: until the journal was replaced, a late DIRTY line could have called for what is staged.
    baton.clear()
    baton.isInherited = false
  }
  writer.append(baton, lines)
  return true
}

/** A file that looks like a value. Whether it is one is decided later, by the holder of the baton. */
interface Stray {
  readonly name: string
  /** `undefined` for a temporary file, which is never wanted. */
  readonly key: string | undefined
}

/** The files of `ownKeys` that the journal does not list. */
export async function findStrays({ directory, ownKeys }: Settings, reader: JournalReader): Promise<Stray[]> {
  const strays: Stray[] = []
  if (!ownKeys) return strays
  await inTurns(namesIn(directory), (name) => {
    const [, key, isTemporary] = VALUE_FILE.exec(name) ?? []
    if (!key || (!isTemporary && reader.replay.entries.peek(key)) || key.search(ownKeys) < 0) return
    strays.push({ name, key: isTemporary ? undefined : key })
  })
  return strays
}

// Not `readdir`, which makes all of the names in one step.
function* namesIn(directory: string): Iterable<string> {
  const listing = opendirSync(directory, { bufferSize: BATCH_SIZE })
  try {
    for (let entry = listing.readSync(); entry; entry = listing.readSync()) yield entry.name
  } finally {
    listing.closeSync()
  }
}
