import { type Interceptor, Tag, UsageError } from '@wirecall/core'
import { checkOptions } from '@wirecall/core/internal'
import { type BasicCredentials, basicHeader } from './basic-auth.js'
import { CredentialScope } from './credential-scope.js'
import { type Secret, sendSecret } from './secret.js'
import type { TokenAuth } from './token-auth.js'

/** How a credential is sent. `bearer` serves OAuth 2 and OpenID Connect too, and `http` any other `Authorization`. */
export type SecurityScheme =
  | { readonly type: 'apiKey'; readonly in: 'header' | 'query' | 'cookie'; readonly name: string }
  | { readonly type: 'basic' }
  | { readonly type: 'bearer' }
  | { readonly type: 'http'; readonly scheme: string }

/** What a scheme of this type takes. A bearer token may also come from `tokenAuth` or `clientCredentials`. */
export type SchemeCredential<Type extends SecurityScheme['type']> = Type extends 'basic'
  ? BasicCredentials
  : Type extends 'bearer'
    ? Secret | TokenAuth
    : Secret

/** The schemes that an endpoint takes: any one of these sets, whole. `Security.of([['key', 'app'], ['oauth']])`. */
export const Security: Tag<readonly (readonly string[])[]> = /* @__PURE__ */ new Tag(Symbol.for('wirecall.security'))

/**
 * Interceptors that give each call the credentials which its `Security` tag asks for, and no others. Of its sets, the
 * first that has all its credentials is sent; failing that, what there is of the first that has any.
 *
 * @example
 * securitySchemes({ key: { type: 'apiKey', in: 'header', name: 'x-key' }, user: { type: 'basic' } }, { key: secret })
 */
export function securitySchemes<const Schemes extends Readonly<Record<string, SecurityScheme>>>(
  schemes: Schemes,
  credentials: { readonly [Name in keyof Schemes]?: SchemeCredential<Schemes[Name]['type']> | undefined },
): Interceptor[] {
  checkOptions('auth', credentials, Object.keys(schemes))
  const given = new Map(Object.entries(credentials).filter(([, credential]) => credential !== undefined))
  const isGiven = (name: string) => given.has(name)
  const choose = (sets: readonly (readonly string[])[]) =>
    sets.find((set) => set.length > 0 && set.every(isGiven)) ?? sets.find((set) => set.some(isGiven))

  return Array.from(given, ([name, credential]): Interceptor => {
    const send = sender(`auth.${name}`, schemes[name] as SecurityScheme, credential)
    return (chain) => {
      const sets = chain.request.tag(Security)
      return sets && choose(sets)?.includes(name) ? send(chain) : chain.proceed(chain.request)
    }
  })
}

function sender(owner: string, scheme: SecurityScheme, credential: unknown): Interceptor {
  if (typeof credential === 'function' && 'reset' in credential) {
    if (scheme.type === 'bearer') return credential as TokenAuth
    throw new UsageError(`${owner} is not a bearer token, so it cannot come from tokenAuth()`)
  }
  if (scheme.type === 'apiKey') {
    return sendSecret(owner, new CredentialScope(owner, scheme.in, scheme.name, undefined), credential as Secret)
  }
  const scope = new CredentialScope(owner, 'header', 'authorization', undefined)
  if (scheme.type !== 'basic') {
    return sendSecret(owner, scope, credential as Secret, scheme.type === 'http' ? `${scheme.scheme} ` : 'Bearer ')
  }
  if (typeof credential !== 'object' || !credential) throw new UsageError(`${owner} takes { username, password }`)
  return sendSecret(owner, scope, basicHeader(owner, credential as BasicCredentials))
}
