import { type Interceptor, UsageError } from '@wirecall/core'
import { checkOptions, isToken } from '@wirecall/core/internal'
import { CredentialScope, type ScopeOptions } from './credential-scope.js'
import { type Secret, sendSecret } from './secret.js'

export type ApiKeyOptions = ScopeOptions & { readonly key: Secret } & (
    | { readonly header: string; readonly query?: never }
    | { readonly query: string; readonly header?: never }
  )

/** Sends a key in a header or a query parameter, and marks that name as secret for logs, errors and the cache. */
export function apiKey(options: ApiKeyOptions): Interceptor {
  checkOptions('apiKey()', options, ['key', 'header', 'query', 'origins'])
  const { key, header, query, origins } = options
  const isValid = query === undefined ? isToken(header) : header === undefined && typeof query === 'string' && query
  if (!isValid) throw new UsageError("apiKey() needs one name, such as header: 'x-api-key' or query: 'api_key'")
  const scope = new CredentialScope('apiKey()', header ? 'header' : 'query', header ?? query, origins)
  return sendSecret('apiKey(): key', scope, key)
}
