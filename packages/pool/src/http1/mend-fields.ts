import { randomBytes } from 'node:crypto'

/** The unassigned status that stands in for 100, on which undici would destroy the socket. */
export const DISGUISED_CONTINUE = 109

// Both blocks and regular expressions here are Latin-1: one character for each byte.
const FIELD = "[\\w!#$%&'*+.^`|~-]+:[\\t -~\\x80-\\xff]*(?<![ \\t])"
const LINES = `(?:(?!content-length:|transfer-encoding:)${FIELD}\\r\\n)*`
const START = `^HTTP/1\\.1 (?![23]04)[2-5]\\d\\d[ -~]*\\r\\n${LINES}`
const PLAIN_HEAD = new RegExp(`${START}(?:content-length: \\d+\\r\\n${LINES})?\\r\\n$`, 'i')
const CHUNKED_HEAD = new RegExp(`${START}transfer-encoding: chunked\\r\\n${LINES}\\r\\n$`, 'i')
const FLAW = /[^\t\r\n -~\x80-\xff]|\n(?:[ \t]|(?<!\r\n)|content-length:(?:[^\n]*,|.*\ncontent-length:))/is
const CONTROLS = /[^\0\t\r -~\x80-\xff]/g
const FRAMING = /\n(?=content-length:|transfer-encoding:)/gi
const LENGTH = /^content-length:/i

let mark: { readonly text: string; readonly pattern: RegExp } | undefined

/** Starts what must get past undici unread. It is random, so that no server sends it. */
function getMark() {
  if (mark) return mark
  const text = `x${randomBytes(6).toString('hex')}`
  mark = { text, pattern: new RegExp(`${text}(?:-|([0-9a-f]{2}))`, 'g') }
  return mark
}

/** What follows `head`, if that is a final one whose fields are legal as they stand. It takes stack for each line. */
export function plainFraming(head: string): 'bytes' | 'chunks' | undefined {
  if (PLAIN_HEAD.test(head)) return 'bytes'
  return CHUNKED_HEAD.test(head) ? 'chunks' : undefined
}

/**
 * Rewrites a head or a block of trailers that has one meaning, but that undici would refuse: lines that end in LF
 * alone, folded values, a repeated length, and control bytes in values. Any other fault is left for undici to find.
 */
export function mendFields(block: string): string {
  if (!FLAW.test(block)) return block
  const lines: string[] = []
  for (const line of block.split(/\r?\n/)) {
    const isFolded = /^[ \t]/.test(line) && lines.length > 0 && !(lines.length === 1 && block.startsWith('HTTP/'))
    if (isFolded) lines[lines.length - 1] += ` ${line.replace(/^[ \t]+/, '')}`
    else lines.push(line)
  }
  return withOneLength(lines).map(maskControls).join('\r\n')
}

/** For a message that has no body, whatever its headers say of the body that it stands for. */
export function maskFraming(block: string): string {
  return `\n${block}`.replace(FRAMING, () => `\n${getMark().text}-`).slice(1)
}

/** Gives back the name or value that the server sent. */
export function unmask(text: string): string {
  return text.replace(getMark().pattern, (_all, hex) => (hex ? String.fromCharCode(Number.parseInt(hex, 16)) : ''))
}

/** Not where undici must read the value: there a control byte leaves the framing in doubt. */
function maskControls(line: string): string {
  if (/^(?:content-length|transfer-encoding|connection):/i.test(line)) return line
  const valueAt = line.indexOf(':')
  return line.replace(CONTROLS, (control, at: number) =>
    valueAt >= 0 && at > valueAt ? getMark().text + control.charCodeAt(0).toString(16).padStart(2, '0') : control,
  )
}

/** RFC 9110, section 8.6. Lengths that differ all stay, and undici refuses them. */
function withOneLength(lines: string[]): string[] {
  const first = lines.findIndex((line) => LENGTH.test(line))
  const values = lines.filter((line) => LENGTH.test(line)).flatMap((line) => line.replace(LENGTH, '').split(','))
  const lengths = new Set(values.map((value) => /^[ \t]*(\d+)[ \t]*$/.exec(value)?.[1]))
  const [length] = lengths
  if (values.length < 2 || lengths.size > 1 || length === undefined) return lines
  const only = `${lines[first]?.split(':', 1)[0]}: ${length}`
  return lines.flatMap((line, index) => (index === first ? only : LENGTH.test(line) ? [] : line))
}
