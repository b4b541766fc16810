import type { CallAdapter, DeclaredType, FailureStatus, HeadersInit, HttpRequestInit } from '@wirecall/core'

/** How an array goes into a query or form: `id=1&id=2`, `id=1,2` or `id[]=1&id[]=2`. */
export type ArrayStyle = 'repeat' | 'comma' | 'brackets'

/** What any endpoint may declare. */
interface BaseDeclaration
  extends Pick<HttpRequestInit, 'timeouts' | 'tags' | 'cache' | 'priority' | 'followRedirects'> {
  /** Narrows or checks the path values. Their names come from the template. */
  readonly path?: DeclaredType
  readonly query?: DeclaredType
  /** Headers that the caller gives. */
  readonly headers?: DeclaredType
  /** Headers sent with every call. */
  readonly fixedHeaders?: HeadersInit
  /** The body of a 2xx response. Without it, the method gives nothing. */
  readonly response?: DeclaredType
  readonly errors?: { readonly [Status in FailureStatus]?: DeclaredType }
  /** The caller gives the whole URL, and the template is `''`. */
  readonly url?: 'same-origin' | 'any-origin'
  readonly arrayStyle?: ArrayStyle
  /** Used for this method whatever adapter the service is created with. */
  readonly adapter?: CallAdapter
  readonly skipCallbackExecutor?: boolean
}

export interface BodilessDeclaration extends BaseDeclaration {
  readonly body?: never
  readonly form?: never
  readonly multipart?: never
}

export interface HeadDeclaration extends BodilessDeclaration {
  readonly response?: never
}

/** With at most one kind of body. */
export type Declaration = BaseDeclaration &
  (
    | { readonly body?: DeclaredType; readonly form?: never; readonly multipart?: never }
    | { readonly body?: never; readonly form: DeclaredType; readonly multipart?: never }
    | { readonly body?: never; readonly form?: never; readonly multipart: DeclaredType }
  )

/** One method of a service, as a verb such as `get` makes it. */
export interface Endpoint<Path extends string = string, Declared = Declaration> {
  readonly method: string
  readonly path: Path
  readonly declaration: Declared
}
