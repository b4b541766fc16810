import type { BodilessDeclaration, Declaration, Endpoint, HeadDeclaration } from './declaration.js'

type Template<Path> = Path extends `${string}?${string}{${string}`
  ? 'a placeholder cannot be in the query string: declare query'
  : Path

// A type parameter would otherwise take in a misspelled key without complaint.
type NoUnknownKeys<Key extends PropertyKey> = { readonly [Unknown in Exclude<Key, keyof Declaration>]: never }

/** Declares an endpoint. Each `{name}` in `path` becomes a path value of the method. */
export interface Verb<Allowed> {
  <Path extends string>(path: Template<Path>): Endpoint<Path, Record<never, never>>
  <Path extends string, Declared extends Allowed>(
    path: Template<Path>,
    declaration: Declared & NoUnknownKeys<keyof Declared>,
  ): Endpoint<Path, Declared>
}

/**
 * Declares an endpoint with any method, such as `PROPFIND` or `QUERY`. Here a GET may have a body too.
 *
 * @example
 * ```ts
 * import { http, text } from 'wirecall'
 *
 * const properties = http('PROPFIND', 'files/{name}', { fixedHeaders: { depth: '0' }, response: text() })
 * ```
 */
export function http<Path extends string, Declared extends Declaration = Record<never, never>>(
  method: string,
  path: Template<Path>,
  declaration?: Declared & NoUnknownKeys<keyof Declared>,
): Endpoint<Path, Declared> {
  return { method, path: path as Path, declaration: (declaration ?? {}) as Declared, allowsBody: true }
}

function verb<Allowed>(method: string): Verb<Allowed> {
  return ((path: string, declaration?: Declaration) => ({
    method,
    path,
    declaration: declaration ?? {},
  })) as Verb<Allowed>
}

/**
 * Declares a GET endpoint. Each `{name}` in the path becomes a path value of the method.
 *
 * @example
 * ```ts
 * import { get, typed } from 'wirecall'
 *
 * const listTags = get('posts/{id}/tags', { query: typed<{ page?: number }>(), response: typed<string[]>() })
 * ```
 */
export const get: Verb<BodilessDeclaration> = /* @__PURE__ */ verb('GET')
/**
 * Declares a HEAD endpoint, which has no body. The `response` adapter gives its status and headers.
 *
 * @example
 * ```ts
 * import { head, response } from 'wirecall'
 *
 * const stat = head('files/{name}', { adapter: response })
 * ```
 */
export const head: Verb<HeadDeclaration> = /* @__PURE__ */ verb('HEAD')
/**
 * Declares a POST endpoint. It may have one of `body`, `form` and `multipart`.
 *
 * @example
 * ```ts
 * import { post, typed } from 'wirecall'
 *
 * const addUser = post('users', { body: typed<{ name: string }>(), response: typed<{ id: number }>() })
 * ```
 */
export const post: Verb<Declaration> = /* @__PURE__ */ verb('POST')
/**
 * Declares a PUT endpoint. It may have one of `body`, `form` and `multipart`.
 *
 * @example
 * ```ts
 * import { put, raw } from 'wirecall'
 *
 * const upload = put('files/{name}', { body: raw() })
 * ```
 */
export const put: Verb<Declaration> = /* @__PURE__ */ verb('PUT')
/**
 * Declares a PATCH endpoint. It may have one of `body`, `form` and `multipart`.
 *
 * @example
 * ```ts
 * import { patch, typed } from 'wirecall'
 *
 * const rename = patch('users/{id}', { body: typed<{ name: string }>() })
 * ```
 */
export const patch: Verb<Declaration> = /* @__PURE__ */ verb('PATCH')
/**
 * Declares a DELETE endpoint. The name is short because `delete` is a reserved word.
 *
 * @example
 * ```ts
 * import { del } from 'wirecall'
 *
 * const removeUser = del('users/{id}')
 * ```
 */
export const del: Verb<Declaration> = /* @__PURE__ */ verb('DELETE')
/**
 * Declares an OPTIONS endpoint. The `response` adapter gives its headers, such as `Allow`.
 *
 * @example
 * ```ts
 * import { options, response } from 'wirecall'
 *
 * const allowed = options('users', { adapter: response })
 * ```
 */
export const options: Verb<Declaration> = /* @__PURE__ */ verb('OPTIONS')
