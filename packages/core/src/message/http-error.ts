import { type ErrorDetails, WirecallError } from '../errors.js'
import type { HttpHeaders } from './headers.js'
import type { HttpRequest } from './request.js'
import { Invocation } from './shared-tags.js'

/** The server answered with a status outside 2xx. `isHttpError` narrows one by its status and endpoint. */
export class HttpError<Body = unknown> extends WirecallError {
  protected static override readonly kind = 'http'
  override name = 'HttpError'
  declare readonly kind: 'http'
  /** The response's status code, such as 404. */
  readonly status: number
  /** The response's headers. */
  readonly headers: HttpHeaders
  /**
   * The response's body, as the type that the endpoint's `errors` declares. Without one, it is parsed JSON, or else
   * text.
   */
  readonly body: Body
  /** `Service.method`, if a service made the call. */
  declare readonly endpoint?: string

  constructor(
    response: { readonly status: number; readonly message: string; readonly headers: HttpHeaders },
    body: Body,
    details: ErrorDetails = {},
  ) {
    const status = `${response.status} ${response.message}`.trim()
    super('http', `the server answered ${status}. Its reply is in error.body`, details)
    this.status = response.status
    this.headers = response.headers
    this.body = body
    const invocation = (details.request as Partial<HttpRequest> | undefined)?.tag?.(Invocation)
    if (invocation) Object.defineProperty(this, 'endpoint', { value: `${invocation.service}.${invocation.method}` })
  }
}
