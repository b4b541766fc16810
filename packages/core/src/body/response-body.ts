import { CanceledError, type ConversionErrorDetails, LimitError, UsageError, withCallerStack } from '../errors.js'
import { HAS_PROCESS } from '../host.js'
import { isBytes } from '../kind-of.js'
import { checkCount } from '../timeouts.js'
import {
  type BodyObserver,
  type BodySource,
  type ByteStream,
  chunksSource,
  observeSource,
  streamSource,
  toWebStream,
} from './body-source.js'
import { ByteCollector, concatBriefly, concatBytes, encodeUtf8, NO_BYTES } from './bytes.js'
import { type JsonOptions, parseJson } from './json.js'
import { parseMediaType } from './media-type.js'
import { decodeText } from './text.js'

/** The most bytes that a body is read into memory with, when its `context` has no `maxBufferedBytes`. */
export const DEFAULT_MAX_BUFFERED_BYTES = 256 * 1024 * 1024

/** What a response's body can be made from. A string is stored as UTF-8. */
export type ResponseContent = string | Uint8Array | BodySource | ByteStream

/** What a body knows of its response: how to decode it, and what to say when that fails. */
export interface BodyContext extends Pick<ConversionErrorDetails, 'request' | 'status' | 'contentType'> {
  /** The number of bytes that a streamed body will give, if that is known. */
  readonly contentLength?: number
  /**
   * The most bytes that `text()`, `json()` and `bytes()` will read.
   *
   * @default 268_435_456 (256 MiB)
   */
  readonly maxBufferedBytes?: number
  /** @internal Undoes a content coding that the caller asked for, and that `bytes()` and `stream()` leave as it is. */
  readonly '~decode'?: (body: ResponseBody) => ResponseBody
}

/** The options of a read that holds the whole body in memory. */
export interface BufferOptions {
  /**
   * The most bytes to read. A larger body is a `LimitError`.
   *
   * @default the client's `maxBufferedBytes`
   */
  readonly maxBytes?: number
}

/** A response's body. It is read once, by any one of its methods; read it or close it to free its connection. */
export class ResponseBody implements AsyncIterable<Uint8Array>, AsyncDisposable {
  /** What the body knows of its response. Pass it on when you make a new body in place of this one. */
  readonly context: BodyContext
  #content: Uint8Array | BodySource
  #state: 'unread' | 'peeking' | 'taken' | 'closed' = 'unread'

  constructor(content: ResponseContent = NO_BYTES, context: BodyContext = {}) {
    this.context = context
    if (typeof content === 'string') this.#content = encodeUtf8(content)
    else if (isBytes(content)) this.#content = content
    else if ('getReader' in Object(content) || Symbol.asyncIterator in Object(content)) {
      this.#content = streamSource(content as ByteStream)
    } else if (typeof (content as BodySource | null)?.read === 'function') this.#content = content as BodySource
    else throw new UsageError('a response body must be a string, bytes or a stream')
  }

  /** The response's `Content-Type`, whose charset decides how `text()` decodes. */
  get contentType(): string | undefined {
    return this.context.contentType
  }

  /** The number of bytes that reading will give, if that is known. */
  get contentLength(): number | undefined {
    return isBytes(this.#content) ? this.#content.length : this.context.contentLength
  }

  /** Whether the body has been read, is being read or is closed. Another read would then throw. */
  get isUsed(): boolean {
    return this.#state !== 'unread'
  }

  /** The whole body, if it is unread and already in memory. Looking does not use it up. Do not change the bytes. */
  get buffered(): Uint8Array | undefined {
    return this.#state === 'unread' && isBytes(this.#content) ? this.#content : undefined
  }

  /** Reads the whole body into memory. A body over `maxBufferedBytes` is a `LimitError`. */
  async bytes(options?: BufferOptions): Promise<Uint8Array<ArrayBuffer>> {
    const chunks = this.#takeChunks(options)
    return concatBytes(Array.isArray(chunks) ? chunks : await chunks)
  }

  /** Reads the whole body as text. It is decoded by its byte-order mark, else by its charset, else as UTF-8. */
  async text(options?: BufferOptions): Promise<string> {
    const chunks = decodedBody(this).#takeChunks(options)
    return this.#decode(Array.isArray(chunks) ? chunks : await chunks, false)
  }

  /** Reads the whole body as JSON. Nothing checks `T` at run time. An integer beyond 2^53 becomes a `bigint`. */
  async json<T = unknown>(options?: BufferOptions & JsonOptions): Promise<T> {
    const chunks = decodedBody(this).#takeChunks(options)
    return parseJson(this.#decode(Array.isArray(chunks) ? chunks : await chunks, true), options, this.context) as T
  }

  /** The body as a web stream, with no limit on its size. Read or cancel the stream to free the connection. */
  stream(): ReadableStream<Uint8Array> {
    return toWebStream(this.source())
  }

  /** The body as chunks to pull: what a converter or an interceptor builds on. */
  source(): BodySource {
    const content = this.#take()
    const source = isBytes(content) ? chunksSource([content]) : content
    // Without this check, a body closed during a read would look complete to its reader.
    const unlessClosed = (chunk: Uint8Array | undefined) => {
      if (this.#state !== 'closed') return chunk
      throw new CanceledError('the body was closed while it was being read', { request: this.context.request })
    }
    return { read: () => source.read().then(unlessClosed), close: () => this.close() }
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<Uint8Array> {
    const source = this.source()
    let hasReturned = false
    const end = { done: true, value: undefined } as const
    return {
      [Symbol.asyncIterator]() {
        return this
      },
      async next() {
        const value = hasReturned ? undefined : await source.read()
        return value ? { done: false, value } : end
      },
      async return() {
        hasReturned = true
        source.close()
        return end
      },
    }
  }

  /** Up to `size` bytes from the start, which can still be read afterwards. It waits for that many, or the end. */
  async peek(size: number): Promise<Uint8Array<ArrayBuffer>> {
    checkCount('the size to peek', size)
    const content = this.#take()
    this.#state = 'peeking'
    const held = new ByteCollector()
    let rest: BodySource | undefined
    try {
      if (isBytes(content)) return concatBytes([content.subarray(0, size)])
      rest = content
      while (held.size < size) {
        const chunk = await content.read().catch((error: unknown) => {
          // Asked again, a generator that has thrown would say that it is done.
          rest = { read: () => Promise.reject(error), close: () => content.close() }
          throw error
        })
        if (!chunk) break
        held.add(chunk)
        this.#checkSize(Math.min(held.size, size))
      }
      return held.bytes().slice(0, size)
    } finally {
      if (rest) this.#content = chunksSource(held.chunks(), rest)
      if (this.#state === 'peeking') this.#state = 'unread'
    }
  }

  /** Tells `observer` of the bytes as the caller reads them; at once, if they are all in memory. */
  observe(observer: BodyObserver): void {
    const content = this.#take()
    this.#state = 'unread'
    if (isBytes(content)) {
      if (content.length > 0) observer.onChunk?.(content)
      observer.onEnd?.({ state: 'complete' })
    } else this.#content = observeSource(content, observer)
  }

  /** Gives up what is unread. On a body that is still arriving, this cancels the exchange. */
  close(): void {
    if (this.#state === 'closed') return
    this.#state = 'closed'
    if (!isBytes(this.#content)) this.#content.close()
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.close()
  }

  #take(): Uint8Array | BodySource {
    if (this.#state !== 'unread') {
      const problem = `the body is ${this.#state === 'closed' ? 'closed' : 'already read'}. A body can be read only once`
      throw new UsageError(problem, { code: 'BODY_USED', request: this.context.request })
    }
    this.#state = 'taken'
    return this.#content
  }

  #takeChunks(options: BufferOptions | undefined): Uint8Array[] | Promise<Uint8Array[]> {
    const maxBytes = options?.maxBytes === undefined ? undefined : checkCount('maxBytes', options.maxBytes)
    // Before the body is taken, so that one refused for its size can still be streamed.
    if (!this.isUsed && isBytes(this.#content)) this.#checkSize(this.#content.length, maxBytes)
    return isBytes(this.#content) ? [this.#take() as Uint8Array] : this.#collect(this.source(), maxBytes)
  }

  async #collect(source: BodySource, maxBytes: number | undefined): Promise<Uint8Array[]> {
    try {
      this.#checkSize(this.contentLength ?? 0, maxBytes)
      const collector = new ByteCollector()
      for (let chunk = await source.read(); chunk; chunk = await source.read()) {
        this.#checkSize(collector.size + chunk.length, maxBytes)
        collector.add(chunk)
      }
      return collector.chunks()
    } catch (error) {
      source.close()
      throw withCallerStack(error)
    }
  }

  #checkSize(size: number, limit = this.context.maxBufferedBytes ?? DEFAULT_MAX_BUFFERED_BYTES): void {
    if (size <= limit) return
    const problem = `the body is larger than ${limit} bytes. Stream it, or raise maxBufferedBytes`
    throw new LimitError(problem, { code: 'BODY_TOO_LARGE', request: this.context.request, phase: 'reading' })
  }

  #decode(chunks: Uint8Array[], strict: boolean): string {
    const bytes = chunks.length === 1 ? (chunks[0] as Uint8Array) : concatBriefly(chunks)
    return decodeText(bytes, { charset: parseMediaType(this.contentType)?.charset, strict, details: this.context })
  }
}

/** What a reader of text or of a format reads in place of `body`, which may still be compressed. */
export function decodedBody(body: ResponseBody): ResponseBody {
  const decode = HAS_PROCESS && body.context['~decode']
  if (!decode) return body
  const { buffered } = body
  const source = body.source()
  // Made here, since `body` and what `decode` gives may be of another copy of this package.
  const decoded = decode(new ResponseBody(buffered ?? source, { ...body.context, '~decode': undefined }))
  return new ResponseBody(decoded.buffered ?? decoded.source(), decoded.context)
}
