import {
  type ApiResponse,
  ConversionError,
  type ConverterContext,
  type DeclaredType,
  decodeText,
  type FailureStatus,
  HttpError,
  type HttpResponse,
  LimitError,
  parseMediaType,
  type ResponseBody,
  type ResponseContext,
  type ResponseConverter,
  validate,
} from '@wirecall/core'
import { concatBytes, DEFAULT_MAX_BUFFERED_BYTES } from '@wirecall/core/internal'
import { andThen } from './argument-checker.js'
import type { Declaration } from './declaration.js'

export const DEFAULT_MAX_ERROR_BODY_BYTES = 1024 * 1024

/** Up to this size, reading an unwanted body costs less than the new connection that closing it would. */
const MAX_DRAINED_BYTES = 64 * 1024

/** Turns an endpoint's responses into `ApiResponse`s. */
export class ResponseReader {
  readonly #type: DeclaredType | undefined
  readonly #converter: ResponseConverter | undefined
  readonly #errors = new Map<number, readonly [DeclaredType, ResponseConverter]>()
  readonly #subject: string
  readonly #maxErrorBodyBytes: number

  constructor({ response, errors = {} }: Declaration, converters: ConverterContext, maxErrorBodyBytes: number) {
    this.#type = response
    this.#converter = response && converters.responseBody(response)
    for (const [status, type] of Object.entries(errors)) {
      this.#errors.set(Number(status), [type, converters.responseBody(type)])
    }
    this.#subject = `the response to ${converters.endpoint.name}`
    this.#maxErrorBodyBytes = maxErrorBodyBytes
  }

  get accept(): string | undefined {
    return this.#converter?.accept
  }

  /** Gives a promise only when there is something to wait for. */
  read(raw: HttpResponse, context: ResponseContext): ApiResponse | Promise<ApiResponse> {
    if (!raw.ok) return this.#readFailure(raw, context)
    const body = this.#readBody(raw, context)
    return body instanceof Promise ? body.then((late) => success(raw, late)) : success(raw, body)
  }

  #readBody(raw: HttpResponse, context: ResponseContext): unknown {
    const type = this.#type
    if (!type || !this.#converter) return discard(raw.body)
    if ((raw.status !== 204 && raw.status !== 205) || type['~format']?.readsEmpty) {
      return this.#convert(raw, context, type, this.#converter)
    }
    raw.close()
    return andThen(type['~standard'].validate(undefined), (result) => {
      if (!result.issues) return result.value
      const problem = `${this.#subject} has no body. Make its schema optional to allow that`
      throw new ConversionError(problem, { code: 'NO_CONTENT', ...raw.body.context })
    })
  }

  #convert(raw: HttpResponse, context: ResponseContext, type: DeclaredType, converter: ResponseConverter): unknown {
    const value = converter.convert(raw, context)
    if (!(value instanceof Promise)) return validate(type, value, this.#subject, raw.body.context)
    return value.then((late) => validate(type, late, this.#subject, raw.body.context))
  }

  async #readFailure(raw: HttpResponse, context: ResponseContext): Promise<ApiResponse> {
    const { status, headers, request, body } = raw
    const content = await this.#bufferFailure(raw)
    const buffered = raw.with({ body: content })
    const mediaType = parseMediaType(body.contentType)
    const declared = this.#errors.get(status)
    let error: unknown
    try {
      if (declared) error = await this.#convert(buffered, context, ...declared)
      else if ((mediaType?.suffix ?? mediaType?.subtype) === 'json') error = await buffered.body.json()
      else error = lenientText(content, mediaType?.charset)
    } catch (cause) {
      error = lenientText(content, mediaType?.charset)
      // As a response, this would break the promise that a declared status has the declared body.
      if (declared) throw new HttpError(raw, error, { request, cause, code: 'UNEXPECTED_ERROR_BODY' })
    }
    return { ok: false, status: status as FailureStatus, headers, error, raw }
  }

  async #bufferFailure(raw: HttpResponse): Promise<Uint8Array> {
    const { status, request, body } = raw
    const { maxBufferedBytes = DEFAULT_MAX_BUFFERED_BYTES, contentType } = body.context
    const limit = Math.min(this.#maxErrorBodyBytes, maxBufferedBytes)
    const source = body.source()
    const chunks: Uint8Array[] = []
    let size = 0
    for (let chunk = await source.read(); chunk; chunk = await source.read()) {
      chunks.push(chunk)
      size += chunk.length
      if (size > limit) break
    }
    raw.close()
    const content = concatBytes(chunks)
    if (size <= limit) return content

    const setting = limit === this.#maxErrorBodyBytes ? 'maxErrorBodyBytes' : 'maxBufferedBytes'
    const problem = `the server answered ${status} with over ${limit} bytes. Raise ${setting}, or see error.cause for their start`
    const start = lenientText(content.subarray(0, limit), parseMediaType(contentType)?.charset)
    const cause = new HttpError(raw, start, { request })
    throw new LimitError(problem, { code: 'ERROR_BODY_TOO_LARGE', request, phase: 'reading', cause })
  }
}

function success(raw: HttpResponse, body: unknown): ApiResponse {
  return { ok: true, status: raw.status as 200, headers: raw.headers, body, raw }
}

function discard(body: ResponseBody): Promise<void> | undefined {
  if (!body.buffered && (body.contentLength ?? Number.NaN) <= MAX_DRAINED_BYTES) {
    return body.bytes({ maxBytes: MAX_DRAINED_BYTES }).then(() => {})
  }
  body.close()
  return undefined
}

// An unknown charset must not hide the status.
function lenientText(content: Uint8Array, charset: string | undefined): string {
  try {
    return decodeText(content, { charset })
  } catch {
    return new TextDecoder().decode(content)
  }
}
