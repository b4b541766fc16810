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

/** Declares an endpoint with any method, such as `PROPFIND` or `QUERY`. Here a GET may have a body too. */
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

export const get: Verb<BodilessDeclaration> = /* @__PURE__ */ verb('GET')
export const head: Verb<HeadDeclaration> = /* @__PURE__ */ verb('HEAD')
export const post: Verb<Declaration> = /* @__PURE__ */ verb('POST')
export const put: Verb<Declaration> = /* @__PURE__ */ verb('PUT')
export const patch: Verb<Declaration> = /* @__PURE__ */ verb('PATCH')
export const del: Verb<Declaration> = /* @__PURE__ */ verb('DELETE')
export const options: Verb<Declaration> = /* @__PURE__ */ verb('OPTIONS')
