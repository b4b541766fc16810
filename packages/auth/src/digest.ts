import { encodeUtf8, type HttpRequest, UsageError } from '@wirecall/core'
import { escapeByte } from '@wirecall/core/internal'
import type { Challenge } from './challenges.js'

/** What Digest needs of `node:crypto`. Web Crypto has neither MD5 nor SHA-512/256. */
export interface Hashing {
  createHash(name: string): { update(bytes: Uint8Array): { digest(encoding: 'hex'): string } }
}

/** SHA-512 is not in RFC 7616, but some servers ask for it. */
const HASHES = new Map([
  ['md5', 'md5'],
  ['sha-256', 'sha256'],
  ['sha-512-256', 'sha512-256'],
  ['sha-512', 'sha512'],
])

/** A `Digest` challenge that we can answer. */
export interface DigestChallenge {
  readonly realm: string
  readonly nonce: string
  /** Node's name for its hash function. */
  readonly hash: string
  /** Whether its algorithm ends in `-sess`. */
  readonly isSession: boolean
  /** `undefined` for a server that follows RFC 2069. */
  readonly qop: 'auth' | 'auth-int' | undefined
  /** Whether the flag of this name, such as `stale`, is true. */
  says(flag: string): boolean
  readonly parameters: Challenge['parameters']
}

export function toDigestChallenge({ scheme, parameters }: Challenge): DigestChallenge | undefined {
  const lower = (name: string) => parameters.get(name)?.toLowerCase()
  const nonce = parameters.get('nonce')
  const hash = HASHES.get(lower('algorithm')?.replace(/-sess$/, '') ?? 'md5')
  const offered = lower('qop')?.match(/[\w-]+/g)
  const qop = (['auth', 'auth-int'] as const).find((name) => offered?.includes(name))
  if (scheme !== 'digest' || nonce === undefined || !hash || (offered && !qop)) return undefined
  const isSession = lower('algorithm')?.endsWith('-sess') ?? false
  return {
    realm: parameters.get('realm') ?? '',
    nonce,
    hash,
    isSession,
    qop,
    parameters,
    says: (flag) => lower(flag) === 'true',
  }
}

/** All that goes into one answer. */
interface Answer {
  readonly challenge: DigestChallenge
  readonly username: string
  readonly password: string
  readonly request: HttpRequest
  /** The target as it stands in the request line. */
  readonly uri: string
  /** How many requests have used the challenge's nonce, with this one. */
  readonly count: number
  readonly cnonce: string
}

/** The value of `Authorization` or `Proxy-Authorization` (RFC 7616, section 3.4). */
export function digestHeader(hashing: Hashing, { challenge, request, uri, count, cnonce, ...user }: Answer): string {
  const { realm, nonce, isSession, qop, parameters } = challenge
  const hashOf = (bytes: Uint8Array) => hashing.createHash(challenge.hash).update(bytes).digest('hex')
  // As in a header, each character stands for one byte.
  const join = (...parts: string[]) => hashOf(Uint8Array.from(parts.join(':'), (byte) => byte.charCodeAt(0)))
  const isUtf8 = parameters.get('charset')?.toLowerCase() === 'utf-8'
  const asBytes = (text: string) =>
    Array.from(encodeUtf8(isUtf8 ? text.normalize('NFC') : text), (byte) => String.fromCharCode(byte)).join('')
  const username = asBytes(user.username)
  const algorithm = parameters.get('algorithm')
  const nc = count.toString(16).padStart(8, '0')

  const ofUser = join(username, realm, asBytes(user.password))
  const secret = isSession ? join(ofUser, nonce, cnonce) : ofUser
  const ofRequest = join(request.method, uri, ...(qop === 'auth-int' ? [hashOf(contentOf(request))] : []))
  const response = join(secret, nonce, ...(qop ? [nc, cnonce, qop] : []), ofRequest)

  const isHashed = challenge.says('userhash')
  // A server that names no charset is older than `username*`, and takes the bytes as they are.
  const isEscaped = !isHashed && isUtf8 && /[^ -~]/.test(username)
  const fields = {
    username: isEscaped ? undefined : quote(isHashed ? join(username, realm) : username),
    'username*': isEscaped ? `UTF-8''${username.replace(/[^\w.-]/g, escapeByte)}` : undefined,
    realm: quote(realm),
    nonce: quote(nonce),
    uri: quote(uri),
    algorithm,
    qop,
    nc: qop && nc,
    cnonce: qop || isSession ? quote(cnonce) : undefined,
    response: quote(response),
    opaque: quote(parameters.get('opaque')),
    userhash: isHashed ? 'true' : undefined,
  }
  const written = Object.entries(fields).flatMap(([name, value]) => (value === undefined ? [] : `${name}=${value}`))
  return `Digest ${written.join(', ')}`
}

function contentOf(request: HttpRequest): Uint8Array {
  const content = request.body ? request.body.content : new Uint8Array()
  if (content) return content
  const problem =
    'the server wants a digest of the body (qop=auth-int). Give the body as text or bytes, not as a stream'
  throw new UsageError(problem, { request })
}

function quote(text: string | undefined): string | undefined {
  return text === undefined ? undefined : `"${text.replace(/["\\]/g, '\\$&')}"`
}
