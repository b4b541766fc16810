import { decodeText, UsageError } from '@wirecall/core'
import { type Cookie, isSendable } from './cookie.js'

// The file is JSON: { "format": "wirecall-cookies", "version": 1, "cookies": [Cookie, …] }, oldest cookie first.
// Users keep these files, so any change of meaning takes a new version, and version 1 must still be read.
const FORMAT = 'wirecall-cookies'
const VERSION = 1

export function formatCookies(cookies: readonly Cookie[]): string {
  const lines = cookies.map((cookie) => `\n${JSON.stringify(cookie)}`)
  return `{"format":"${FORMAT}","version":${VERSION},"cookies":[${lines.join(',')}\n]}\n`
}

/** Reads all of a cookie file or throws: to skip a part would lose it at the next write. */
export function parseCookies(bytes: Uint8Array, path: string): Cookie[] {
  let content: { format?: unknown; version?: unknown; cookies?: unknown } | null
  try {
    const text = decodeText(bytes, { strict: true })
    // As `touch` and `mktemp` leave it.
    if (text.trim() === '') return []
    content = JSON.parse(text)
  } catch {
    // The parser's message is left out, since it quotes the file.
    throw unreadable(path, 'it is not JSON in UTF-8')
  }
  if (content?.format !== FORMAT) throw unreadable(path, 'it is not a Wirecall cookie file')
  if (content.version !== VERSION) throw unreadable(path, `this release reads only version ${VERSION} of the format`)
  if (!Array.isArray(content.cookies)) throw unreadable(path, 'it has no list of cookies')
  return content.cookies.map((cookie, index) => {
    const fault = findFault(cookie ?? {})
    if (fault) throw unreadable(path, `in cookie number ${index + 1}, ${fault}`)
    return Object.freeze(cookie as Cookie)
  })
}

export function unreadable(path: string, reason: string, cause?: unknown): UsageError {
  const problem = `the cookie file ${path} cannot be read: ${reason}. It was left as it is. Move it, or name another file`
  return new UsageError(problem, { code: 'COOKIE_FILE_UNREADABLE', cause })
}

const TYPES = {
  name: 'string',
  value: 'string',
  domain: 'string',
  path: 'string',
  hostOnly: 'boolean',
  secure: 'boolean',
  httpOnly: 'boolean',
}

function findFault(cookie: Record<string, unknown>): string | undefined {
  for (const [field, type] of Object.entries(TYPES))
    if (typeof cookie[field] !== type) return `${field} must be a ${type}`
  if (cookie.expiresAt !== null && !Number.isFinite(cookie.expiresAt)) return 'expiresAt must be a number or null'
  if (isSendable(String(cookie.name), String(cookie.value))) return undefined
  return 'there must be a name, and name and value must be Latin-1 without semicolons or control characters'
}
