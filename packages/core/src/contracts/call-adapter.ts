import type { Call } from '../call/call.js'
import type { Tagged } from '../message/tag.js'
import type { ApiResponse } from './api-response.js'
import type { DeclaredType } from './format.js'

/**
 * An adapter's return type, stated once in terms of `this['body']` and `this['errors']`.
 *
 * ```ts
 * interface ObservableKind extends ReturnKind {
 *   returns: Observable<this['body']>
 * }
 * ```
 */
export interface ReturnKind {
  body: unknown
  errors: unknown
  /** The bodies of `responses` by status. Give it to `ApiResponse` third, so that a test of `status` narrows the body. */
  bodies?: unknown
  returns: unknown
}

export type Returned<Kind extends ReturnKind, Body, Errors, Bodies = unknown> = (Kind & {
  body: Body
  errors: Errors
  bodies: Bodies
})['returns']

/** The kind of an adapter whose methods take a callback after their arguments. */
export interface CallbackReturnKind extends ReturnKind {
  callback: unknown
}

export type CallbackOf<Kind extends ReturnKind, Body, Errors, Bodies = unknown> = Kind extends CallbackReturnKind
  ? (Kind & { body: Body; errors: Errors; bodies: Bodies })['callback']
  : undefined

/** What converters and adapters are told of an endpoint. */
export interface EndpointInfo {
  /** `Service.method`, for messages. */
  readonly name: string
  readonly method: string
  /** The path template. */
  readonly path: string
  /** `undefined` if the endpoint gives nothing. With `responses`, the first that is not `empty()`. */
  readonly response: DeclaredType | undefined
  readonly tags: readonly Tagged[]
}

/** Turns a call, not yet run, into what a service method returns. */
export interface CallAdapter<Kind extends ReturnKind = ReturnKind> {
  /** Never set. It lets the compiler find the kind of an adapter whose type extends this one. */
  readonly '~kind'?: Kind
  /** Set by an adapter of a `CallbackReturnKind`. */
  readonly takesCallback?: boolean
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
  readonly endpoint: EndpointInfo
  readonly requested: CallAdapter<Kind>
  next(): CallAdapter<Kind>
}) => CallAdapter<Kind> | undefined

/** Decides where a callback runs. It must run each task once. */
export type Executor = (task: () => void) => void
