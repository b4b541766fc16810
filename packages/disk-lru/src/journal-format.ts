import { LruMap } from './lru-map.js'

// The journal is OkHttp's. Five lines of header (a name, the format's version, the application's version, the number
// of values in an entry, a blank) are followed by a line for each step, oldest first:
//
//   DIRTY key          an edit began, so key.N.tmp may exist
//   CLEAN key 832 21   the edit ended, and the entry's values have these lengths
//   READ key           the entry was used
//   REMOVE key         the entry is gone

/** The length of each value. Each commit makes a new array, so identity tells one version of an entry from another. */
export type Lengths = readonly number[]

export interface Replay {
  readonly entries: LruMap<string, Lengths>
  /** Keys whose last edit never ended. */
  readonly unfinished: Set<string>
  /** Keys that may have files, though they have no entry. */
  readonly lost: Set<string>
  readonly lineCount: number
  /** Whether lines can be added to this journal as it is. */
  readonly isIntact: boolean
}

const KEY = /^[a-z0-9_-]{1,120}$/
const LENGTH = /^\d{1,15}$/

export function isKey(key: unknown): key is string {
  return typeof key === 'string' && KEY.test(key)
}

export function formatHeader(appVersion: number, valueCount: number): string {
  return `libcore.io.DiskLruCache\n1\n${appVersion}\n${valueCount}\n\n`
}

export function formatClean(key: string, lengths: Lengths): string {
  return `CLEAN ${key} ${lengths.join(' ')}\n`
}

export function totalLength(lengths: Lengths | undefined): number {
  return lengths?.reduce((sum, length) => sum + length, 0) ?? 0
}

/** Works out what a journal says is stored. A line that is damaged or has no end is passed over. */
export function replayJournal(text: string, appVersion: number, valueCount: number): Replay {
  const header = formatHeader(appVersion, valueCount)
  // Tools that copy text may have changed the line ends; OkHttp accepts that too.
  const plain = text.replaceAll('\r\n', '\n')
  const isOurs = plain.startsWith(header)
  const lines = (isOurs ? plain.slice(header.length) : plain).split('\n')
  const entries = new LruMap<string, Lengths>()
  const unfinished = new Set<string>()
  const lost = new Set<string>()
  let isIntact = lines.pop() === '' && isOurs

  for (const line of lines) {
    const [step, key, ...lengths] = line.split(' ', valueCount + 3)
    if (!isKey(key)) isIntact = false
    else if (step === 'CLEAN' && isOurs && lengths.length === valueCount && lengths.every((n) => LENGTH.test(n))) {
      entries.set(key, lengths.map(Number))
      unfinished.delete(key)
      lost.delete(key)
    } else if (step === 'DIRTY' && lengths.length === 0) {
      entries.get(key)
      unfinished.add(key)
    } else if (step === 'READ' && lengths.length === 0) entries.get(key)
    else if (step === 'REMOVE' && lengths.length === 0) {
      entries.delete(key)
      unfinished.delete(key)
      lost.delete(key)
    } else {
      isIntact = false
      if (step === 'CLEAN' && !entries.peek(key)) lost.add(key)
    }
  }
  return { entries, unfinished, lost, lineCount: lines.length, isIntact }
}
