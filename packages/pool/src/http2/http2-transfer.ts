import type { ClientHttp2Stream } from 'node:http2'
import type { CodecOptions, Outgoing, Receiver, Transfer } from '../wire/codec.js'
import { closedEarly, Failure, headersTooLarge } from '../wire/failure.js'

const PROTOCOL_ERROR = 1
const REFUSED_STREAM = 7
const CANCEL = 8
const ENHANCE_YOUR_CALM = 11

/** What a stream needs of its session, and tells it. */
export interface StreamOwner {
  readonly options: CodecOptions
  readonly failure: Failure | undefined
  readonly lastProcessedStream: number
  readonly isClosed: boolean
  retire(): void
  countAwaited(change: 1 | -1): void
  onHeard(): void
  onError(error: NodeJS.ErrnoException): void
  onStreamEnd(): void
}

/** One HTTP/2 stream. */
export class Http2Transfer implements Transfer {
  readonly #codec: StreamOwner
  readonly #stream: ClientHttp2Stream
  /** Dropped at the end: Node's stream outlives a young collection, and would take the whole call along. */
  #receiver: Receiver | undefined
  readonly #id: number
  #trailers: string[] = []
  #hasHead = false
  #hasEndOfStream = false
  #isAwaited = false
  #flush: NodeJS.Immediate | undefined

  constructor(codec: StreamOwner, stream: ClientHttp2Stream, { body }: Outgoing, receiver: Receiver) {
    this.#codec = codec
    this.#stream = stream
    this.#receiver = receiver
    this.#id = stream.id ?? 0
    this.setAwaited(true)
    this.#watchForEndOfStream()
    stream.on('headers', (headers, _flags, raw?: string[]) => this.#onInterim(Number(headers[':status']), raw ?? []))
    stream.on('response', (headers, _flags, raw?: string[]) => this.#onResponse(Number(headers[':status']), raw ?? []))
    stream.on('trailers', (_headers, _flags, raw?: string[]) => {
      if (this.#admits(raw ?? [])) this.#trailers = raw ?? []
    })
    // What else went wrong is read from the stream and the session on 'close', which follows.
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code === 'ERR_HTTP2_ERROR') codec.onError(error)
    })
    stream.on('close', () => this.#finish())

    receiver.onWriteStart()
    if (body instanceof Uint8Array) stream.end(body)
    else if (body) void this.#upload(body)
  }

  resume(): void {
    this.#stream.resume()
  }

  abort(): void {
    if (!this.#leave()) return
    // close() would first end the request in good order, and the server would take half an upload for all of it.
    if (this.#stream.writableEnded) this.#stream.close(CANCEL)
    this.#stream.destroy(closedEarly())
  }

  setAwaited(isAwaited: boolean): void {
    if (isAwaited === this.#isAwaited) return
    this.#isAwaited = isAwaited
    this.#codec.countAwaited(isAwaited ? 1 : -1)
  }

  /** Node emits 'end' after a reset too. Only an end that is pushed while the stream is open came from the peer. */
  #watchForEndOfStream(): void {
    const stream = this.#stream
    const push = stream.push
    stream.push = (chunk) => {
      if (!stream.closed) this.#codec.onHeard()
      if (chunk === null && !stream.closed && !stream.destroyed) this.#hasEndOfStream = true
      return push.call(stream, chunk)
    }
  }

  async #upload(body: AsyncIterable<Uint8Array>): Promise<void> {
    for await (const chunk of body) {
      if (this.#stream.destroyed || this.#stream.writableEnded) return
      // Not from inside the callback, where a write or an end can leave Node's session in a bad state.
      await new Promise((resolve) => this.#stream.write(chunk, () => setImmediate(resolve)))
      this.#codec.onHeard()
    }
    this.#stream.end()
  }

  /** Fails the exchange if a block of headers is over the limit. */
  #admits(raw: readonly string[]): boolean {
    const { maxHeaderBytes } = this.#codec.options
    this.#codec.onHeard()
    if (raw.reduce((size, text) => size + text.length, 0) < maxHeaderBytes) return true
    this.#receiver?.onFailure(headersTooLarge(maxHeaderBytes))
    return false
  }

  #onInterim(status: number, raw: string[]): void {
    this.#receiver?.onResponseStart()
    if (this.#admits(raw)) this.#receiver?.onInterim(status === 100)
  }

  #onResponse(status: number, raw: string[]): void {
    const receiver = this.#receiver
    if (!receiver) return
    receiver.onResponseStart()
    if (!this.#admits(raw)) return
    this.#hasHead = true
    // nghttp2 has checked that :status is the one pseudo-header, and that it is first.
    receiver.onHead(status, '', raw.slice(2))
    this.#stream.on('data', (chunk: Buffer) => {
      if (this.#receiver?.onData(chunk) === false && !this.#hasEndOfStream) this.#stream.pause()
    })
    this.#stream.on('end', () => {
      if (this.#hasEndOfStream) this.#finish()
    })
    // A small body comes in the same read as its head. Waiting for it lets the response be made whole, which is cheaper.
    this.#flush = setImmediate(() => this.#receiver?.onHeadFlushed())
  }

  #finish(): void {
    const receiver = this.#leave()
    if (!receiver) return
    const stream = this.#stream
    if (!this.#hasHead || !this.#hasEndOfStream) {
      receiver.onFailure(this.#describeFailure())
      return
    }
    // A reset that follows a whole response takes nothing from it.
    while (stream.readableLength > 0) receiver.onData(stream.read())
    if (!stream.writableEnded) stream.destroy(closedEarly())
    receiver.onEnd(this.#trailers)
  }

  #leave(): Receiver | undefined {
    const receiver = this.#receiver
    if (!receiver) return undefined
    this.#receiver = undefined
    clearImmediate(this.#flush)
    this.setAwaited(false)
    this.#codec.onStreamEnd()
    return receiver
  }

  #describeFailure(): Failure {
    const codec = this.#codec
    const code = this.#stream.rstCode
    if (!this.#hasHead && (code === REFUSED_STREAM || this.#id > codec.lastProcessedStream)) {
      codec.retire()
      return new Failure('the server refused the stream', { code: 'REFUSED_STREAM', unprocessed: true })
    }
    if (codec.failure) return codec.failure
    if (codec.isClosed) return closedEarly()
    if (!this.#hasHead && code === ENHANCE_YOUR_CALM) return headersTooLarge(codec.options.maxHeaderBytes)
    return new Failure(`the stream was reset before the response was complete (HTTP/2 error ${code})`, {
      code: 'STREAM_RESET',
      permanent: code === PROTOCOL_ERROR,
    })
  }
}
