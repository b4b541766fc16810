// A replay must still parse and pass its schemas, so values are replaced one by one and all else stays as it was written.
// Nothing is parsed whole, since a body may be a stream of documents, mislabeled or cut short.

import { unescape as percentDecode } from 'node:querystring'
import { REDACTED, type Secrets } from './secrets.js'

/** How to judge a text's names. `isData` is for a response's body. */
export interface Judge {
  readonly secrets: Secrets
  readonly isData: boolean
}

/** JSON within a URL within JSON, and so on. */
const MAX_NESTING = 4

const PAIR = /(?<=^|[?&#;])([^\s?&#;="<>]{1,200})=([^\s&#"<>\\]*)/g
const ELEMENT = /(<([\w:.-]+)(?:\s[^<>]*)?(?<!\/)>(?:<!\[CDATA\[)?)([^<]+?)(?=(?:\]\]>)?<|$)/g
const ATTRIBUTE = /(?<=\s)([\w:.-]+)=("[^"<]*"|'[^'<]*')/g
const USER_INFO = /(?<=:\/\/)[^\s/?#"<>@]+@/g
const JWT = /(?<![\w-])eyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]*/g
const DATE = /^\d{4}-\d\d-\d\d(?:T|$)/

/** Hides the values that have secret names in JSON, XML, forms and URLs. */
export function redactText(text: string, judge: Judge, depth = 0): string {
  if (depth > MAX_NESTING) return text
  const { secrets, isData } = judge
  let shown = text.includes('"') ? redactJson(text, judge, depth) : text
  if (/^\s*[[{]/.test(text)) return shown
  if (shown.includes('<')) {
    shown = shown
      .replace(ELEMENT, (all, open: string, name: string, value: string) =>
        secrets.hides(name, value.trim(), isData) ? open + REDACTED : all,
      )
      .replace(ATTRIBUTE, (all, name: string, quoted: string) =>
        secrets.hides(name, quoted.slice(1, -1), isData) ? `${name}="${REDACTED}"` : all,
      )
  }
  shown = redactPairs(shown, secrets, depth).replace(USER_INFO, `${REDACTED}@`)
  return secrets.keeps('jwt') ? shown : shown.replace(JWT, REDACTED)
}

function redactPairs(text: string, secrets: Secrets, depth: number): string {
  if (!text.includes('=')) return text
  return text.replace(PAIR, (all, name: string, written: string) => {
    const value = percentDecode(written.replaceAll('+', ' '))
    if (secrets.hides(percentDecode(name), value, false)) {
      secrets.learn(percentDecode(written), 'likely')
      return `${name}=${REDACTED}`
    }
    const inner = redactText(value, { secrets, isData: false }, depth + 1)
    return inner === value ? all : `${name}=${encodeURIComponent(inner)}`
  })
}

function redactJson(text: string, judge: Judge, depth: number): string {
  const { secrets, isData } = judge
  const tokens = /["{}[\]]|-?\d[\d.eE+-]*/g
  const colon = /\s*:/y
  // For each open object or array: its own name, and whether it is inside one whose name is secret.
  const open: { name: string; isSecret: boolean }[] = []
  let key: string | undefined
  let shown = ''
  let copied = 0
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const [token] = match
    const outer = open.at(-1)
    const name = key ?? outer?.name ?? ''
    let replacement: string | undefined
    key = undefined
    if (token === '{' || token === '[') {
      open.push({ name: token === '[' ? name : '', isSecret: outer?.isSecret || secrets.suspicion(name) === 'sure' })
    } else if (token === '}' || token === ']') open.pop()
    else if (token !== '"') replacement = secrets.suspicion(name) === 'sure' ? '0' : undefined
    else {
      const end = closingQuote(text, tokens.lastIndex)
      const value = parseString(text.slice(tokens.lastIndex, end))
      tokens.lastIndex = colon.lastIndex = Math.min(end + 1, text.length)
      if (colon.test(text)) key = value
      else {
        const isHidden = secrets.hides(name, value, isData) || (outer?.isSecret && value !== '' && !DATE.test(value))
        const inner = isHidden ? REDACTED : redactText(value, judge, depth + 1)
        if (inner !== value) replacement = JSON.stringify(inner).slice(0, -1) + text.charAt(end)
      }
    }
    if (replacement === undefined) continue
    shown += text.slice(copied, match.index) + replacement
    copied = tokens.lastIndex
  }
  return shown + text.slice(copied)
}

/** A line's end counts as one, so that a stray quote in other text spoils only its own line. */
function closingQuote(text: string, from: number): number {
  let at = from
  while (at < text.length && text[at] !== '"' && text[at] !== '\n') at += text[at] === '\\' ? 2 : 1
  return at
}

function parseString(written: string): string {
  if (!written.includes('\\')) return written
  try {
    return JSON.parse(`"${written}"`)
  } catch {
    return written
  }
}
