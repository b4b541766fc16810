import type { HttpHeaders } from '../message/headers.js'
import { HttpError } from '../message/http-error.js'
import type { HttpResponse } from '../message/response.js'

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
type ToNumber<Text> = Text extends `${infer Value extends number}` ? Value : never

// Spelled out as literals, because `number` would not let a test of `status` narrow a response.
export type SuccessStatus = ToNumber<`2${Digit}${Digit}`>
export type FailureStatus = ToNumber<`${3 | 4 | 5}${Digit}${Digit}`>

/** The statuses that a key of `responses` or `errors` covers, less those that more specific keys take. */
export type StatusesOf<Key, Keys> = Key extends number
  ? Key
  : Key extends keyof Ranges
    ? Exclude<Ranges[Key], Keys>
    : Key extends 'default'
      ? Exclude<FailureStatus, Keys | Ranges[Keys & keyof Ranges]>
      : ToNumber<Key>

type Ranges = { [First in 2 | 3 | 4 | 5 as `${First}XX`]: ToNumber<`${First}${Digit}${Digit}`> }

export interface ApiSuccess<Body, Status = SuccessStatus> {
  readonly ok: true
  readonly status: Status
  readonly headers: HttpHeaders
  readonly body: Body
  /** The engine's response, whose body has been used. */
  readonly raw: HttpResponse
}

export interface ApiFailure<Status = FailureStatus, ErrorBody = unknown> {
  readonly ok: false
  readonly status: Status
  readonly headers: HttpHeaders
  /** The converted body: by the endpoint's `errors` for this status, else JSON if it is that, else text. */
  readonly error: ErrorBody
  readonly raw: HttpResponse
}

/**
 * A response with its body converted. It narrows on `ok` and `status`. `Errors` and `Bodies` map statuses to the
 * bodies of an endpoint's `errors` and `responses`.
 */
export type ApiResponse<Body = unknown, Errors = unknown, Bodies = unknown> =
  | (unknown extends Bodies
      ? ApiSuccess<Body>
      : { [Key in keyof Bodies]: ApiSuccess<Bodies[Key], StatusesOf<Key, keyof Bodies>> }[keyof Bodies])
  | { [Key in keyof Errors]: ApiFailure<StatusesOf<Key, keyof Errors>, Errors[Key]> }[keyof Errors]
  | UndeclaredFailure<keyof Errors>

type UndeclaredFailure<Keys> = 'default' extends Keys ? never : ApiFailure<StatusesOf<'default', Keys>>

/** A call that ended with no usable response. */
export interface CallFailure {
  readonly ok: false
  readonly status: undefined
  /** A `WirecallError`, or whatever an interceptor or converter threw. */
  readonly error: unknown
}

/** Any outcome of a call, as a value. */
export type ApiResult<Body = unknown, Errors = unknown, Bodies = unknown> =
  ApiResponse<Body, Errors, Bodies> | CallFailure

/** The body of a 2xx response. For any other it throws the `HttpError`. */
export function bodyOf<Body, Errors>(response: ApiResponse<Body, Errors>): Body {
  if (response.ok) return response.body
  throw new HttpError(response.raw, response.error, { request: response.raw.request })
}
