import type { DeclaredType } from '@wirecall/core'
import type { Endpoint } from './declaration.js'

/** The type that an endpoint declares for the body of a response with this status, if it declares one. */
export function declaredType({ declaration }: Pick<Endpoint, 'declaration'>, status: number): DeclaredType | undefined {
  const isSuccess = status >= 200 && status < 300
  if (isSuccess && !declaration.responses) return declaration.response
  const types: Readonly<Record<string, DeclaredType>> | undefined = isSuccess
    ? declaration.responses
    : declaration.errors
  return types?.[status] ?? types?.[rangeOf(status)] ?? types?.default
}

/** `4XX` for 404. */
export function rangeOf(status: number): string {
  return `${Math.floor(status / 100)}XX`
}
