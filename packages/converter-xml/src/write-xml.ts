import { LimitError, UsageError } from '@wirecall/core'
import { MAX_DEPTH } from './parse-xml.js'

const NAME = /^[\p{L}_][\p{L}\p{M}\p{N}_.:·-]*$/u
/** What XML 1.0 cannot hold, even as a character reference. */
const ILLEGAL_CHARACTER = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u
const ESCAPES: Readonly<Record<string, string>> = { '<': '&lt;', '>': '&gt;', '&': '&amp;', '"': '&quot;' }

type ToText = (value: unknown, name: string) => string | undefined

/**
 * The reverse of `parseXml`. The library's builder is not used because it writes keys unchecked, and keys may come
 * from users.
 */
export function writeXml(document: unknown, toText: ToText): string {
  function escaped(value: unknown, name: string, special: RegExp): string {
    const text = toText(value, name)
    if (text === undefined) throw new UsageError(`"${name}" must be a string, finite number, boolean or valid date`)
    if (ILLEGAL_CHARACTER.test(text)) throw new UsageError(`"${name}" has a character that XML cannot hold`)
    return text.replace(special, (character) => ESCAPES[character] ?? `&#${character.charCodeAt(0)};`)
  }

  function element(name: string, value: unknown, depth: number): string {
    if (value === undefined || value === null) return ''
    if (depth > MAX_DEPTH) {
      throw new LimitError(`the body holds itself, or is nested over ${MAX_DEPTH} deep`, { code: 'XML_TOO_DEEP' })
    }
    if (Array.isArray(value)) return value.map((item) => element(name, item, depth + 1)).join('')
    let attributes = ''
    let content = ''
    for (const [key, child] of isRecord(value) ? Object.entries(value) : [['#text', value] as const]) {
      if (child === undefined || child === null) continue
      // A parser turns a raw CR into LF, and any raw white space in an attribute into a space.
      if (key === '#text') content += escaped(child, name, /[<>&\r]/g)
      else if (key[0] === '@') attributes += ` ${checkName(key.slice(1))}="${escaped(child, key, /[<>&"\t\n\r]/g)}"`
      else content += element(checkName(key), child, depth + 1)
    }
    return `<${name}${attributes}>${content}</${name}>`
  }

  const [root, extra] = isRecord(document) ? Object.entries(document) : []
  if (!root || extra || Array.isArray(root[1]) || root[1] === undefined || root[1] === null) {
    throw new UsageError('an XML body must be an object with one key: its root element')
  }
  return `<?xml version="1.0" encoding="UTF-8"?>${element(checkName(root[0]), root[1], 1)}`
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]'
}

function checkName(name: string): string {
  if (NAME.test(name)) return name
  throw new UsageError(`${JSON.stringify(name.slice(0, 40))} cannot be the name of an XML element or attribute`)
}
