import type {
  CallAdapter,
  DeclaredType,
  FailureStatus,
  HeadersInit,
  HttpRequestInit,
  SuccessStatus,
} from '@wirecall/core'
import type { ArrayStyle, Styles } from '../encode/styles.js'

/** What any endpoint may declare. */
interface BaseDeclaration
  extends Pick<HttpRequestInit, 'timeouts' | 'tags' | 'cache' | 'priority' | 'followRedirects'> {
  /** Narrows or checks the path values. Their names come from the template. */
  readonly path?: DeclaredType
  readonly query?: DeclaredType
  /** Headers that the caller gives. */
  readonly headers?: DeclaredType
  /** Cookies that the caller gives. They are sent beside those of a cookie jar. */
  readonly cookies?: DeclaredType
  /** Headers sent with every call. */
  readonly fixedHeaders?: HeadersInit
  /** The body of a 2xx response. Without it, the method gives nothing. */
  readonly response?: DeclaredType
  /** In place of `response`, where the status decides the type: `{ 201: Order, 202: empty() }`. `2XX` is any other. */
  readonly responses?: { readonly [Status in SuccessStatus | '2XX']?: DeclaredType }
  /** The bodies of other statuses: `{ 404: empty(), '4XX': Problem, default: Fault }`. The most specific wins. */
  readonly errors?: { readonly [Status in FailureStatus | '3XX' | '4XX' | '5XX' | 'default']?: DeclaredType }
  /** The caller gives the whole URL, and the template is `''`. */
  readonly url?: 'same-origin' | 'any-origin'
  /** For the arrays of a query or form that have no style of their own. */
  readonly arrayStyle?: ArrayStyle
  /** How single values are written: `{ query: { ids: 'comma' } }`. */
  readonly styles?: Styles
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
  /** Set by `http`, with which a GET may have a body. */
  readonly allowsBody?: boolean
}
