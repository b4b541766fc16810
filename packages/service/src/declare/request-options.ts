import type { BodyInit } from '@wirecall/core'
import type { HeaderValues, PathValue, QueryValues } from '../encode/values.js'
import type { CallOptions } from './api.js'

/** What a one-line call takes. It may have one of `json`, `form`, `multipart` and `body`. */
export interface RequestOptions extends CallOptions {
  /** `GET` by default. */
  readonly method?: string
  /** Fills each `{name}` in the URL, escaped so that it stays one segment. */
  readonly path?: Readonly<Record<string, PathValue>>
  /** Added to the URL's own query. An interface will do too. */
  readonly query?: QueryValues | object
  /** Sent beside those of a cookie jar. */
  readonly cookies?: HeaderValues
  /** Sent as JSON. */
  readonly json?: unknown
  /** Sent as `application/x-www-form-urlencoded`. */
  readonly form?: QueryValues | object
  /** Sent as `multipart/form-data`: an object of text, files and `part()`s, or a `FormData`. */
  readonly multipart?: object
  /** Sent as it is: text, bytes, a `Blob` or a stream. */
  readonly body?: BodyInit | null
  /** Whether a status outside 2xx is an `HttpError`. On by default. */
  readonly throwHttpErrors?: boolean
}
