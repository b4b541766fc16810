import {
  type Authenticator,
  checkOptions,
  encodeUtf8,
  type HttpRequest,
  type LastChange,
  Tag,
  UsageError,
} from '@wirecall/core'
import { addingChange, builtIn, LruMap } from '@wirecall/core/internal'
import { type BasicCredentials, checkUser } from './basic-auth.js'
import { challengesOf } from './challenges.js'
import { NoAuth } from './credential-scope.js'
import { type DigestChallenge, digestHeader, type Hashing, toDigestChallenge } from './digest.js'

const OWNER = 'digestAuthenticator()'
const MOST_NONCES = 1000

/**
 * For a client's `authenticator` or `proxyAuthenticator`: answers a `Digest` challenge (RFC 7616). It needs
 * `node:crypto`.
 *
 * @example
 * ```ts
 * import { HttpClient } from 'wirecall'
 * import { digestAuthenticator } from 'wirecall/auth'
 *
 * const client = new HttpClient({ authenticator: digestAuthenticator({ username: 'user-1', password: 'secret' }) })
 * ```
 */
export function digestAuthenticator(credentials: BasicCredentials): Authenticator {
  checkOptions(OWNER, credentials, ['username', 'password'])
  const user = checkUser(OWNER, credentials)
  const found = builtIn<Hashing>('crypto')
  if (!found) throw new UsageError(`${OWNER} needs node:crypto, which this runtime lacks`, { code: 'NEEDS_NODE' })
  const hashing = found
  // A server may give many calls one nonce, and refuse a count that it has seen.
  const lastUses = new LruMap<string, { readonly count: number; readonly cnonce: string }>(MOST_NONCES)

  /** Answers those who ask by `header`. A request may have to answer both a proxy and a server. */
  function answering(header: string, uriOf: (request: HttpRequest) => string, owner: string): Authenticator {
    const Answered = new Tag<{ readonly challenge: DigestChallenge; readonly href: string }>('digest')
    const sign = ((request) => {
      const challenge = request.tag(Answered)?.challenge as DigestChallenge
      const last = lastUses.get(challenge.nonce)
      // A session's key is made from the first cnonce by some servers and from the latest by others, so it stays the same.
      const cnonce = last && challenge.isSession ? last.cnonce : crypto.randomUUID().replaceAll('-', '')
      const use = { count: (last?.count ?? 0) + 1, cnonce }
      lastUses.set(challenge.nonce, use)
      const answer = { ...user, ...use, challenge, request, uri: uriOf(request) }
      return request.withHeader(header, digestHeader(hashing, answer))
    }) satisfies LastChange

    return (response) => {
      const { request } = response
      // The server lists them in the order that it prefers.
      const challenge = challengesOf(response).map(toDigestChallenge).find(Boolean)
      if (!challenge) return undefined
      // Unless only the nonce was too old, it is the password that was refused.
      if (request.tag(Answered)?.href === request.href && !challenge.says('stale')) return undefined
      const next = request.withTag(Answered, { challenge, href: request.href })
      // An answer holds for one exchange, so a redirect or a re-send needs its own. A tunnel has no last changes.
      if (request.method === 'CONNECT') return sign(next)
      return next.with({ tags: [addingChange(next, { change: sign, owner })] })
    }
  }

  const owner = hashing
    .createHash('sha256')
    .update(encodeUtf8(`${user.username}:${user.password}`))
    .digest('hex')
  const forServer = answering('authorization', ({ target }) => target, owner)
  const forProxy = answering('proxy-authorization', targetAtProxy, '')
  return (response, context) => {
    if (response.status === 407) return forProxy(response, context)
    return response.request.tag(NoAuth) ? undefined : forServer(response, context)
  }
}

function targetAtProxy({ method, origin, target, url }: HttpRequest): string {
  return method === 'CONNECT' ? `${url.hostname}:${url.port || 80}` : origin + target
}
