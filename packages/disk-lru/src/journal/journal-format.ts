// The journal is OkHttp's. Five lines of header (a name, the format's version, the application's version, the number
// of values in an entry, a blank) are followed by a line for each step, oldest first:
//
//   DIRTY key          the entry's files are about to be replaced
//   CLEAN key 832 21   they have been, and the entry's values have these lengths
//   READ key           the entry was used
//   REMOVE key         the entry is gone
//
// What processes need to tell each other besides is written as the removal of a key that has no entry.

/** The length of each value. Each commit makes a new array, so identity tells one version of an entry from another. */
export type Lengths = readonly number[]

export interface Layout {
  readonly appVersion: number
  readonly valueCount: number
}

/** What the first lines of a journal say. */
export interface Start {
  /** `undefined` if the header is damaged. */
  readonly layout: Layout | undefined
  /** The offset of the first line after the header. */
  readonly linesAt: number
  /** For a rewritten journal: its lines up to `summaryEnd` sum up the first `length` bytes of the file `inode`. */
  readonly after: { readonly inode: bigint; readonly length: number; readonly summaryEnd: number } | undefined
}

/** Removing a key that starts so says that something else was removed with no line to show for it. */
export const ALARM_PREFIX = '_wirecall_alarm-'
/** No `Start` takes more bytes than this. */
export const START_LENGTH = 256

const KEY = /^[a-z0-9_-]{1,120}$/
// Tools that copy text may have changed the line ends; OkHttp accepts that too.
const HEADER = /^libcore\.io\.DiskLruCache\r?\n1\r?\n(\d{1,10})\r?\n(\d{1,2})\r?\n\r?\n/
const AFTER = /^REMOVE _wirecall_after-(\d{1,20})-(\d{1,15})-(\d{1,15})\n/

export function isKey(key: unknown): key is string {
  return typeof key === 'string' && KEY.test(key)
}

export function formatHeader({ appVersion, valueCount }: Layout): string {
  return `libcore.io.DiskLruCache\n1\n${appVersion}\n${valueCount}\n\n`
}

export function formatAfter(inode: bigint, length: number, summaryLength: number): string {
  return formatRemove(`_wirecall_after-${inode}-${length}-${summaryLength}`)
}

export function formatClean(key: string, lengths: Lengths): string {
  return `CLEAN ${key} ${lengths.join(' ')}\n`
}

export function formatRemove(key: string): string {
  return `REMOVE ${key}\n`
}

export function parseStart(text: string): Start {
  const header = HEADER.exec(text)
  if (!header) return { layout: undefined, linesAt: 0, after: undefined }
  const layout = { appVersion: Number(header[1]), valueCount: Number(header[2]) }
  const [line = '', inode, length, summaryLength] = AFTER.exec(text.slice(header[0].length)) ?? []
  const linesAt = header[0].length + line.length
  if (inode === undefined) return { layout, linesAt, after: undefined }
  const after = { inode: BigInt(inode), length: Number(length), summaryEnd: linesAt + Number(summaryLength) }
  return { layout, linesAt, after }
}

export function totalLength(lengths: Lengths | undefined): number {
  return lengths?.reduce((sum, length) => sum + length, 0) ?? 0
}
