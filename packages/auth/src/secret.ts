import { type HttpRequest, type Interceptor, UsageError } from '@wirecall/core'
import type { CredentialScope } from './credential-scope.js'

/** A value, or a function that is asked for it on each call. If that gives `undefined`, the call goes without. */
export type Secret = string | ((request: HttpRequest) => string | undefined | Promise<string | undefined>)

/** Refuses what cannot be a key or token, without repeating it. Drops the line break that a file leaves at its end. */
export function checkSecret(name: string, value: unknown): string {
  const text = typeof value === 'string' ? value.trim() : ''
  if (text === '') throw new UsageError(`${name} must be a string that is not empty`)
  if (/[^\x20-\x7e]/.test(text)) throw new UsageError(`${name} must be ASCII text on one line. Encode it first`)
  return text
}

/** An interceptor that sends `prefix` and then `secret` wherever `scope` allows. */
export function sendSecret(name: string, scope: CredentialScope, secret: Secret, prefix = ''): Interceptor {
  const source = typeof secret === 'function' ? secret : prefix + checkSecret(name, secret)
  return async (chain) => {
    const { request } = chain
    if (!scope.wants(request)) return chain.proceed(scope.mark(request))
    if (typeof source === 'string') return chain.proceed(scope.add(request, source))
    const value = await source(request)
    return chain.proceed(value === undefined ? request : scope.add(request, prefix + checkSecret(name, value)))
  }
}
