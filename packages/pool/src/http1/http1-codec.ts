import type { Socket } from 'node:net'
import type { Duplex } from 'node:stream'
import type { Client, Dispatcher } from 'undici'
import type { Codec, CodecOptions, Outgoing, Receiver, Transfer } from '../wire/codec.js'
import { closedEarly, Failure, headersTooLarge } from '../wire/failure.js'
import { wasReset } from '../wire/was-reset.js'
import { ContinueFilter, DISGUISED_CONTINUE } from './continue-filter.js'
import { FramingBound } from './framing-bound.js'
import { type ClientClass, clientOn, toFields } from './undici-client.js'
import { deferWriteErrors, writeHeadEarly } from './upload-filters.js'

/** HTTP/1.1 through undici: one exchange at a time. */
export class Http1Codec implements Codec {
  readonly socket: Socket
  readonly options: CodecOptions
  readonly filter: ContinueFilter
  readonly bound: FramingBound
  isHandedOver = false
  readonly #client: Client
  #hasStreamed = false
  #isRetired = false

  constructor(UndiciClient: ClientClass, socket: Socket, options: CodecOptions) {
    this.socket = socket
    this.options = options
    this.filter = new ContinueFilter(socket)
    this.bound = new FramingBound(socket, options.maxHeaderBytes)
    this.#client = clientOn(UndiciClient, socket, options)
  }

  get isClosed(): boolean {
    return this.socket.destroyed || this.socket.readableEnded || this.isHandedOver
  }

  get capacity(): number {
    return this.#isRetired || this.isClosed ? 0 : 1
  }

  start(outgoing: Outgoing, receiver: Receiver): Transfer {
    const { body, fields, contentLength } = outgoing
    const isStreamed = body !== undefined && !(body instanceof Uint8Array)
    if (isStreamed && !this.#hasStreamed) deferWriteErrors(this.socket)
    this.#hasStreamed ||= isStreamed

    const headers = [...fields, 'host', outgoing.host]
    if (isStreamed && contentLength !== undefined) headers.push('content-length', String(contentLength))
    const request = {
      method: outgoing.method,
      path: outgoing.target,
      headers,
      body,
      upgrade: outgoing.upgrade,
      // Given in so many words, or undici closes the connection after a HEAD, or a DELETE with a body.
      reset: outgoing.closesConnection,
      // It has no use for one, but would work it out from the Host header.
      servername: outgoing.host,
    } as Dispatcher.DispatchOptions
    const transfer = new Http1Transfer(this, receiver, isStreamed ? outgoing : undefined)
    this.socket.ref()
    // undici's parsers share one memory, so none may start inside another's callback, as an event listener could.
    if (callbackDepth > 0) queueMicrotask(() => this.#client.dispatch(request, transfer))
    else this.#client.dispatch(request, transfer)
    return transfer
  }

  retire(): void {
    this.#isRetired = true
  }

  close(): void {
    if (!this.isHandedOver) this.socket.destroy()
  }
}

let callbackDepth = 0

/** Takes undici's callbacks in their older form, which it passes through without building a header object. */
class Http1Transfer implements Transfer, Dispatcher.DispatchHandler {
  readonly #codec: Http1Codec
  readonly #receiver: Receiver
  readonly #streamed: Outgoing | undefined
  #resume: (() => void) | undefined
  #status = 0
  #fields: string[] = []
  #received = 0

  constructor(codec: Http1Codec, receiver: Receiver, streamed: Outgoing | undefined) {
    this.#codec = codec
    this.#receiver = receiver
    this.#streamed = streamed
  }

  resume(): void {
    if (this.#resume) queueMicrotask(this.#resume)
  }

  abort(): void {
    // With an error, or undici would take a body that runs to the close as complete.
    this.#codec.socket.destroy(closedEarly())
  }

  setAwaited(isAwaited: boolean): void {
    if (isAwaited) this.#codec.socket.ref()
    else this.#codec.socket.unref()
  }

  onConnect(): void {
    this.#codec.filter.expectResponse()
    this.#receiver.onWriteStart()
    if (this.#streamed) writeHeadEarly(this.#codec.socket, this.#streamed)
  }

  onResponseStarted(): void {
    callbackDepth++
    this.#receiver.onResponseStart()
    callbackDepth--
  }

  onHeaders(status: number, raw: Buffer[], resume: () => void, message: string): boolean {
    this.#codec.bound.explain()
    callbackDepth++
    if (status < 200) this.#receiver.onInterim(status === DISGUISED_CONTINUE)
    else {
      this.#resume = resume
      this.#status = status
      this.#fields = toFields(raw)
      this.#receiver.onHead(status, message, this.#fields)
      this.#receiver.onHeadFlushed()
    }
    callbackDepth--
    return true
  }

  onData(chunk: Buffer): boolean {
    this.#codec.bound.explain()
    this.#received += chunk.length
    // Paused on the last chunk, undici would report a close that follows as a failure.
    return this.#receiver.onData(chunk) || this.#received === Number(this.#field('content-length'))
  }

  onComplete(trailers: unknown): void {
    callbackDepth++
    if (this.#wasCutByReset()) this.#receiver.onFailure(closedEarly({ code: 'ECONNRESET' }))
    else this.#receiver.onEnd(toFields(trailers as Buffer[] | null))
    callbackDepth--
  }

  onUpgrade(status: number, raw: unknown, socket: Duplex): void {
    this.#codec.isHandedOver = true
    this.#codec.bound.lift()
    this.#receiver.onHead(status, '', toFields(raw as Buffer[]))
    this.#receiver.onUpgrade(socket)
  }

  onError(error: Error & { code?: string }): void {
    callbackDepth++
    // The Content-Length of a 304 is that of the body it did not send, which undici takes for a mismatch.
    const hasNoBody = this.#status === 304 || this.#status === 204
    if (hasNoBody) this.#receiver.onEnd([])
    else this.#receiver.onFailure(describe(error, this.#codec.options))
    callbackDepth--
  }

  /** A body with no framing ends at the close. undici takes a reset for such a close, and at times so does libuv. */
  #wasCutByReset(): boolean {
    const { socket } = this.#codec
    if (!socket.destroyed && !socket.readableEnded) return false
    if (this.#field('content-length') || /chunked/i.test(this.#field('transfer-encoding') ?? '')) return false
    return socket.errored !== null || wasReset(socket)
  }

  #field(name: string): string | undefined {
    const at = this.#fields.findIndex((field, index) => index % 2 === 0 && field.toLowerCase() === name)
    return at < 0 ? undefined : this.#fields[at + 1]
  }
}

function describe(error: Error & { code?: string }, options: CodecOptions): Failure {
  if (error.code === 'UND_ERR_HEADERS_OVERFLOW') return headersTooLarge(options.maxHeaderBytes)
  const isCut = error.code === 'UND_ERR_RES_CONTENT_LENGTH_MISMATCH' || /EOF/.test(error.message)
  const isMalformed = error.name === 'HTTPParserError' || /^bad (response|upgrade)/.test(error.message)
  if (isMalformed && !isCut) {
    // No cause: the parser's error holds the bytes that it choked on, cookies and all.
    const problem = `the reply is not valid HTTP/1.1. Check the URL's scheme and port. ${error.message}`
    return new Failure(problem, { code: 'PROTOCOL_ERROR', permanent: true })
  }
  return isCut || error.code === 'UND_ERR_SOCKET' ? closedEarly() : Failure.from(error)
}
