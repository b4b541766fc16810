import type { Call } from '../call/call.js'
import type { Tagged } from '../message/tag.js'
import type { ApiResponse } from './api-response.js'
import type { DeclaredType } from './format.js'

/**
 * An adapter's return type, stated once in terms of `this['body']` and `this['errors']`.
 *
 * @example
 * ```ts
 * import type { ReturnKind } from 'wirecall'
 *
 * interface LazyKind extends ReturnKind {
 *   returns: () => Promise<this['body']>
 * }
 * ```
 */
export interface ReturnKind {
  /** Stands for the type of the endpoint's 2xx body. */
  body: unknown
  /** Stands for the types of the endpoint's `errors`, by status. */
  errors: unknown
  /** The bodies of `responses` by status. Give it to `ApiResponse` third, so that a test of `status` narrows the body. */
  bodies?: unknown
  /** What a method returns. Each adapter overrides this. */
  returns: unknown
}

/** What a method returns under an adapter of `Kind`, given the types that its endpoint declares. */
export type Returned<Kind extends ReturnKind, Body, Errors, Bodies = unknown> = (Kind & {
  body: Body
  errors: Errors
  bodies: Bodies
})['returns']

/** The kind of an adapter whose methods take a callback after their arguments. */
export interface CallbackReturnKind extends ReturnKind {
  /** The type of the callback that a method takes. */
  callback: unknown
}

/** The callback that a method takes under an adapter of `Kind`, or `undefined` if it takes none. */
export type CallbackOf<Kind extends ReturnKind, Body, Errors, Bodies = unknown> = Kind extends CallbackReturnKind
  ? (Kind & { body: Body; errors: Errors; bodies: Bodies })['callback']
  : undefined

/** What converters and adapters are told of an endpoint. */
export interface EndpointInfo {
  /** `Service.method`, for messages. */
  readonly name: string
  /** The HTTP method, in upper case. */
  readonly method: string
  /** The path template, such as `users/{id}`. */
  readonly path: string
  /** The declared type of the 2xx body, if there is one. With `responses`, it is the first that is not `empty()`. */
  readonly response: DeclaredType | undefined
  /** The tags in the endpoint's declaration. */
  readonly tags: readonly Tagged[]
}

/** Turns a call, not yet run, into what a service method returns. */
export interface CallAdapter<Kind extends ReturnKind = ReturnKind> {
  /** Never set. It lets the compiler find the kind of an adapter whose type extends this one. */
  readonly '~kind'?: Kind
  /** Set by an adapter of a `CallbackReturnKind`. */
  readonly takesCallback?: boolean
  /** Called each time a method is called, and gives its result. Nothing is sent until the adapter runs `call`. */
  adapt<Body, Errors>(
    call: Call<ApiResponse<Body, Errors>>,
    endpoint: EndpointInfo,
    callback: CallbackOf<Kind, Body, Errors>,
  ): Returned<Kind, Body, Errors>
}

/**
 * Asked once for each endpoint. It gives an adapter of the same kind, or `undefined` to pass. `next()` gives what
 * the factories after it would choose: in the end, `requested`.
 */
export type CallAdapterFactory = <Kind extends ReturnKind>(choice: {
  /** The endpoint that needs an adapter. */
  readonly endpoint: EndpointInfo
  /** The adapter that the endpoint or `create` named. */
  readonly requested: CallAdapter<Kind>
  /** Gives the adapter that the later factories would choose, for you to wrap. */
  next(): CallAdapter<Kind>
}) => CallAdapter<Kind> | undefined

/** Decides where a callback runs. It must run each task once. */
export type Executor = (task: () => void) => void
