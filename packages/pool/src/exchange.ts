import type { Duplex } from 'node:stream'
import { CanceledError, type Chain, HttpHeaders, HttpResponse, parseMediaType, TimeoutError } from '@wirecall/core'
import { Alarm } from './alarm.js'
import type { Outgoing, Receiver, Transfer } from './codec.js'
import { Failure } from './failure.js'
import { Inbox, type InboxListener } from './inbox.js'
import { stopLeakWatch, watchForLeak } from './leak-watch.js'
import type { Lease } from './lease.js'
import { toOutgoing } from './outgoing.js'
import { Upload, type UploadListener } from './upload.js'

const DEFAULT_READ_TIMEOUT = 10_000
const MAX_INTERIM_RESPONSES = 1000

type Head = Pick<HttpResponse, 'status' | 'message' | 'headers'>

/** One request and its response on a leased connection: its timeouts, its events and its end, for either protocol. */
export class Exchange implements Receiver, InboxListener, UploadListener {
  readonly #lease: Lease
  readonly #chain: Chain
  readonly #inbox = new Inbox(this)
  readonly #readAlarm = new Alarm(() => this.#timeOut())
  #readTimeout: number
  #outgoing: Outgoing | undefined
  #upload: Upload | undefined
  #transfer: Transfer | undefined
  #caller: { resolve(): void; reject(error: unknown): void } | undefined
  #stopListening: (() => void) | undefined
  #phase: 'sending' | 'waiting' | 'reading' = 'sending'
  #sentAt = 0
  #hasReply = false
  #interimCount = 0
  #head: Head | undefined
  #trailers: HttpHeaders | undefined
  #socket: Duplex | undefined
  #received = 0
  #isStreaming = false
  #isComplete = false
  #isOver = false

  constructor(lease: Lease, chain: Chain) {
    this.#lease = lease
    this.#chain = chain
    this.#readTimeout = chain.timeouts.read ?? DEFAULT_READ_TIMEOUT
  }

  run(): Promise<HttpResponse> {
    return new Promise<void>((resolve, reject) => {
      this.#caller = { resolve, reject }
      this.#start()
    }).then(() => this.#toResponse())
  }

  onWriteStart(): void {
    if (this.#isOver) return
    const { emit, request } = this.#chain
    const body = this.#outgoing?.body
    this.#sentAt = Date.now()
    if (emit) {
      emit('requestHeadersStart')
      emit('requestHeadersEnd', request)
      if (body instanceof Uint8Array) {
        emit('requestBodyStart')
        emit('requestBodyEnd', body.length)
      }
    }
    if (!this.#upload) this.onUploaded()
  }

  onUploaded(): void {
    this.#upload = undefined
    if (this.#isOver) return
    if (!this.#head) this.#enter('waiting')
    this.#watchServer()
  }

  onUploadFailed(error: unknown): void {
    this.#fail(error)
  }

  onResponseStart(): void {
    if (!this.#hasReply && !this.#isOver) this.#chain.emit?.('responseHeadersStart')
    this.#hasReply = true
  }

  onInterim(isContinue: boolean): void {
    if (++this.#interimCount > MAX_INTERIM_RESPONSES) {
      const problem = `the server sent more than ${MAX_INTERIM_RESPONSES} interim responses`
      this.onFailure(new Failure(problem, { code: 'TOO_MANY_INTERIM_RESPONSES', isLimit: true, permanent: true }))
    }
    if (isContinue) this.#upload?.proceed()
    this.#watchServer()
  }

  onHead(status: number, message: string, fields: string[]): void {
    if (this.#isOver) return
    const { emit, request } = this.#chain
    const headers = this.#toHeaders(fields)
    if (!headers) return
    if (status === 421 && this.#lease.undoCoalescing() && !request.body?.isSpent) {
      const problem = 'the server does not serve this host on a shared connection'
      this.onFailure(new Failure(problem, { code: 'MISDIRECTED', unprocessed: true }))
      return
    }
    this.#head = { status, message, headers }
    this.#enter('reading')
    if (status < 300) this.#upload?.proceed()
    else this.#stopUpload()
    emit?.('responseHeadersEnd', status)
    if (!this.#isOver) emit?.('responseBodyStart')
  }

  onHeadFlushed(): void {
    this.#caller?.resolve()
    this.#caller = undefined
  }

  onData(chunk: Uint8Array): boolean {
    this.#received += chunk.length
    return this.#isOver || this.#inbox.push(chunk)
  }

  onEnd(trailerFields: string[]): void {
    if (trailerFields.length > 0) this.#trailers = this.#toHeaders(trailerFields)
    if (!this.#leave()) return
    this.#isComplete = true
    this.onHeadFlushed()
    // Not yet: only after this callback does undici close a connection that cannot be kept.
    if (this.#isStreaming) queueMicrotask(() => this.#complete())
  }

  onUpgrade(socket: Duplex): void {
    if (this.#isOver) socket.destroy()
    this.#socket = socket
    this.onEnd([])
  }

  onFailure(failure: Failure): void {
    if (this.#isOver) return
    const unprocessed = failure.details.unprocessed || this.#sentAt === 0
    const isStale = !failure.details.permanent && !this.#hasReply && this.#lease.checkStale()
    const details = isStale && !unprocessed ? { code: 'STALE_CONNECTION' } : { unprocessed }
    this.#fail(Failure.from(failure, details).toError(this.#chain.request, this.#phase))
  }

  onDemand(): void {
    if (this.#isOver) return
    this.#transfer?.resume()
    this.#watchServer()
  }

  onSupplied(): void {
    this.#watchServer()
  }

  onClosed(): void {
    if (!this.#leave()) return
    this.#transfer?.abort()
    this.#inbox.fail(new CanceledError('the body was closed', { request: this.#chain.request }))
    this.#complete()
  }

  #start(): void {
    try {
      this.#outgoing = toOutgoing(this.#chain, this.#lease.forwardProxy, this)
    } catch (error) {
      this.#fail(error)
      return
    }
    if (this.#outgoing.body instanceof Upload) this.#upload = this.#outgoing.body
    this.#enter('sending')
    this.#stopListening = this.#chain.cancellation.onCancel((reason) => this.#fail(reason))
    if (this.#isOver) return
    const transfer = this.#lease.codec.start(this.#outgoing, this)
    // An event listener may have canceled the call by now.
    if (this.#isOver) transfer.abort()
    else this.#transfer = transfer
  }

  #toResponse(): HttpResponse {
    const { request, timeouts } = this.#chain
    const { status, message, headers } = this.#head as Head
    const isWhole = this.#isComplete
    if (isWhole) this.#complete()
    else {
      this.#isStreaming = true
      const isEventStream = parseMediaType(headers.get('content-type'))?.essence === 'text/event-stream'
      if (isEventStream) this.#readTimeout = timeouts.read ?? 0
      this.#watchServer()
    }
    const inbox = this.#inbox
    return new HttpResponse({
      request,
      status,
      message,
      protocol: this.#lease.protocol,
      headers,
      body: isWhole ? inbox.takeAll() : this.#isOver ? inbox : watchForLeak(inbox, request),
      handshake: this.#lease.handshake,
      sentAt: this.#sentAt,
      trailers: isWhole ? this.#trailers : () => this.#trailers ?? HttpHeaders.empty,
      networkResponse: 'self',
      socket: this.#socket,
    })
  }

  /** The read timeout runs, and the process stays alive, only while somebody waits for the server. */
  #watchServer(): void {
    if (this.#isOver) return
    const isWaiting = !this.#isStreaming || this.#inbox.hasReader
    // During an upload the server may rightly be silent, and the write timeout is on guard.
    this.#readAlarm.set(isWaiting && !this.#upload ? this.#readTimeout : 0)
    if (this.#isStreaming) this.#transfer?.setAwaited(isWaiting || this.#upload !== undefined)
  }

  #timeOut(): void {
    this.#fail(new TimeoutError('read', this.#readTimeout, { request: this.#chain.request, phase: this.#phase }))
  }

  #toHeaders(fields: string[]): HttpHeaders | undefined {
    try {
      return HttpHeaders.fromFlat(fields)
    } catch {
      this.onFailure(new Failure('the response has a malformed header', { code: 'PROTOCOL_ERROR', permanent: true }))
      return undefined
    }
  }

  #enter(phase: 'sending' | 'waiting' | 'reading'): void {
    this.#phase = phase
    this.#chain.cancellation.phase = phase
  }

  #stopUpload(): void {
    this.#upload?.stop()
    this.#upload = undefined
  }

  #complete(): void {
    this.#chain.emit?.('responseBodyEnd', this.#received)
    this.#lease.release()
    this.#inbox.end()
  }

  #fail(error: unknown): void {
    if (!this.#leave()) return
    // The whole connection may be dead, and it would time out every call that followed.
    if (error instanceof TimeoutError && error.timeout !== 'call') this.#lease.codec.retire()
    this.#transfer?.abort()
    if (error !== this.#chain.cancellation.reason) this.#chain.emit?.('exchangeFailed', error)
    this.#lease.release()
    this.#inbox.fail(error)
    // Once the head is in, the failure belongs to the body, however the packets fell.
    if (this.#head) this.onHeadFlushed()
    else this.#caller?.reject(error)
  }

  #leave(): boolean {
    if (this.#isOver) return false
    this.#isOver = true
    this.#stopListening?.()
    this.#readAlarm.clear()
    this.#stopUpload()
    if (this.#isStreaming) stopLeakWatch(this.#inbox)
    return true
  }
}
