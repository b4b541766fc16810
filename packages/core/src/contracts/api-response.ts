import type { HttpHeaders } from '../message/headers.js'
import { HttpError } from '../message/http-error.js'
import type { HttpResponse } from '../message/response.js'

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9
type ToNumber<Text> = Text extends `${infer Value extends number}` ? Value : never

// Spelled out as literals, because `number` would not let a test of `status` narrow a response.
/** Any status from 200 to 299. */
export type SuccessStatus = ToNumber<`2${Digit}${Digit}`>
/** Any status from 300 to 599. */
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

/** A 2xx response, with its body converted to the declared type. */
export interface ApiSuccess<Body, Status = SuccessStatus> {
  /** True for a 2xx status. Test it to tell a success from a failure. */
  readonly ok: true
  /** The status code. Test it to narrow `body` when the endpoint declares `responses`. */
  readonly status: Status
  /** The response's headers. */
  readonly headers: HttpHeaders
  /** The converted body. It is `undefined` if the endpoint declares none. */
  readonly body: Body
  /** The client's own response, for its protocol, cache status and so on. Its body has been used. */
  readonly raw: HttpResponse
}

/** A response outside 2xx, with its body in `error`. */
export interface ApiFailure<Status = FailureStatus, ErrorBody = unknown> {
  /** False for a status outside 2xx. Test it to tell a failure from a success. */
  readonly ok: false
  /** The status code. Test it to narrow `error` when the endpoint declares `errors`. */
  readonly status: Status
  /** The response's headers. */
  readonly headers: HttpHeaders
  /**
   * The body, as the type that the endpoint's `errors` declares for this status. Without one, it is parsed JSON, or
   * else text.
   */
  readonly error: ErrorBody
  /** The client's own response, for its protocol, cache status and so on. Its body has been used. */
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
  /** Always false, as it is for a response outside 2xx. */
  readonly ok: false
  /** Always `undefined`, which tells this failure from a response outside 2xx. */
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
