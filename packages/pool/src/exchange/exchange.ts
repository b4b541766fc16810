import type { Duplex } from 'node:stream'
import {
  type BodySource,
  CanceledError,
  type Chain,
  HttpHeaders,
  type HttpResponse,
  TimeoutError,
} from '@wirecall/core'
import {
  type CancelWatcher,
  checkedHeaders,
  isBytes,
  isEndless,
  OnPeer,
  PASSING_STATUSES,
  timeoutInForce,
  unwatchCancel,
  watchCancel,
} from '@wirecall/core/internal'
import { Alarm } from '../wire/alarm.js'
import type { Carrier, Outgoing, Receiver, Transfer } from '../wire/codec.js'
import type { Failure } from '../wire/failure.js'
import { soon } from '../wire/real-time.js'
import { tellPeer } from '../wire/socket-events.js'
import { DrainWatch } from './drain-watch.js'
import { type Answered, handOverAtEndOfTurn, handOverIfAlone } from './handover.js'
import { Inbox, type InboxListener, stopLeakWatch, watchForLeak } from './inbox.js'
import { judgeFailure, malformedHeader, misdirected, showsFault, tooManyInterimResponses } from './judge-failure.js'
import { toOutgoing } from './outgoing.js'
import { type Reply, toResponse } from './reply.js'
import { Upload, type UploadListener } from './upload.js'

const MAX_INTERIM_RESPONSES = 1000

/** Takes one request and its response through their steps, for either protocol, and ends them exactly once. */
export class Exchange implements Receiver, Answered, CancelWatcher, InboxListener, UploadListener {
  readonly #carrier: Carrier
  readonly #chain: Chain
  readonly #inbox = new Inbox(this)
  /** Measures how long the server is silent while somebody waits for it. */
  readonly #silence: Alarm
  #readTimeout: number
  #outgoing: Outgoing | undefined
  #upload: Upload | undefined
  #drainWatch: DrainWatch | undefined
  #transfer: Transfer | undefined
  #resolve: ((response: HttpResponse) => void) | undefined
  #reject: ((error: unknown) => void) | undefined
  #phase: 'sending' | 'waiting' | 'reading' = 'sending'
  #sentAt = 0
  #hasReply = false
  #interimCount = 0
  #reply: Reply | undefined
  #received = 0
  #isStreaming = false
  #isComplete = false
  #isOver = false

  constructor(carrier: Carrier, chain: Chain) {
    this.#carrier = carrier
    this.#chain = chain
    this.#readTimeout = timeoutInForce('read', chain)
    this.#silence = new Alarm(() =>
      this.#fail(new TimeoutError('read', this.#readTimeout, { request: chain.request, phase: this.#phase })),
    )
  }

  run(): Promise<HttpResponse> {
    return new Promise((resolve, reject) => {
      this.#resolve = resolve
      this.#reject = reject
      try {
        this.#start()
      } catch (error) {
        this.#fail(error)
      }
    })
  }

  // A throw in a socket's callback would end the process or leave the call unsettled, so these make it the call's failure.

  onWriteStart(): void {
    if (this.#isOver) return
    try {
      this.#noteSending()
    } catch (error) {
      this.#fail(error)
    }
  }

  onUploadProgress(): void {
    this.#drainWatch ??= new DrainWatch(this.#carrier.codec, this.#chain, () => {
      this.#upload?.extend()
      if (this.#silence.isSet) this.#silence.set(this.#readTimeout)
    })
    this.#drainWatch.restart()
  }

  onUploaded(): void {
    this.#upload = undefined
    if (this.#isOver) return
    if (!this.#reply) this.#enter('waiting')
    this.#watchServer()
  }

  onError(error: unknown): void {
    this.#fail(error)
  }

  onResponseStart(): void {
    if (!this.#hasReply && !this.#isOver) this.#chain.emit?.('responseHeadersStart')
    this.#hasReply = true
  }

  onInterim(isContinue: boolean): void {
    if (++this.#interimCount > MAX_INTERIM_RESPONSES) this.onFailure(tooManyInterimResponses(MAX_INTERIM_RESPONSES))
    if (isContinue) this.#upload?.proceed()
    this.#watchServer()
  }

  onHead(status: number, message: string, fields: string[], areChecked?: boolean): void {
    if (this.#isOver) return
    try {
      this.#takeHead(status, message, fields, areChecked)
    } catch (error) {
      this.#fail(error)
    }
  }

  handOver(): void {
    const resolve = this.#resolve
    const reject = this.#reject
    // Both hold the promise, and so the response, which must be free to be collected if it is dropped.
    this.#resolve = this.#reject = undefined
    const reply = this.#reply
    try {
      if (reply) resolve?.(toResponse(reply, this.#takeBody(reply), this.#chain.request, this.#carrier, this.#sentAt))
    } catch (error) {
      reject?.(error)
      this.#fail(error)
    }
  }

  onData(chunk: Uint8Array): boolean {
    this.#received += chunk.length
    try {
      return this.#isOver || this.#inbox.push(chunk)
    } catch (error) {
      this.#fail(error)
      return true
    }
  }

  onEnd(trailerFields: string[]): void {
    if (this.#reply && trailerFields.length > 0) this.#reply.trailers = this.#toHeaders(trailerFields)
    if (!this.#leave()) return
    this.#isComplete = true
    // Not yet: only after this callback does undici close a connection that cannot be kept.
    if (this.#isStreaming) soon(this.#complete.bind(this))
    else handOverIfAlone(this)
  }

  onUpgrade(socket: Duplex): void {
    if (this.#isOver) socket.destroy()
    else if (this.#reply) this.#reply.socket = socket
    this.onEnd([])
    // At once: until the caller has the socket, nobody listens for its errors.
    this.handOver()
  }

  onFailure(failure: Failure): void {
    if (this.#isOver) return
    const { request } = this.#chain
    const progress = { request, phase: this.#phase, wasSent: this.#sentAt !== 0, hasReply: this.#hasReply }
    try {
      this.#fail(judgeFailure(failure, progress, this.#carrier))
    } catch (error) {
      this.#fail(error)
    }
  }

  onCancel(reason: Error): void {
    // A response that waits for the end of the turn still holds its connection.
    if (this.#isComplete) this.handOver()
    else this.#fail(reason)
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
    this.#outgoing = toOutgoing(this.#chain, this.#carrier, this)
    if (this.#outgoing.body instanceof Upload) this.#upload = this.#outgoing.body
    this.#enter('sending')
    watchCancel(this.#chain.cancellation, this)
    if (this.#isOver) return
    const transfer = this.#carrier.codec.start(this.#outgoing, this)
    // An event listener may have canceled the call by now.
    if (this.#isOver) transfer.abort()
    else this.#transfer = transfer
  }

  #noteSending(): void {
    const { emit, request } = this.#chain
    const body = this.#outgoing?.body
    this.#sentAt = Date.now()
    if (!this.#reply) this.#enter('sending')
    const onPeer = request.tag(OnPeer)
    if (onPeer) tellPeer(this.#carrier.codec.socket, onPeer)
    if (emit) {
      emit('requestHeadersStart')
      emit('requestHeadersEnd', request)
      if (isBytes(body)) {
        emit('requestBodyStart')
        emit('requestBodyEnd', body.length)
      }
    }
    if (!this.#upload) this.onUploaded()
  }

  #takeHead(status: number, message: string, fields: string[], areChecked?: boolean): void {
    const { emit, request } = this.#chain
    const headers = areChecked ? checkedHeaders(fields) : this.#toHeaders(fields)
    if (!headers) return
    if (status === 421 && this.#carrier.undoCoalescing?.() && !request.body?.isSpent) {
      this.onFailure(misdirected())
      return
    }
    this.#reply = { status, message, headers }
    handOverAtEndOfTurn(this)
    this.#enter('reading')
    if (status < 300) this.#upload?.proceed()
    else this.#stopUpload()
    if (status >= 400 && PASSING_STATUSES.includes(status)) this.#carrier.noteFailure?.(this.#chain)
    emit?.('responseHeadersEnd', status)
    if (!this.#isOver) emit?.('responseBodyStart')
  }

  #takeBody({ headers }: Reply): Uint8Array | BodySource {
    const inbox = this.#inbox
    if (this.#isComplete) {
      this.#complete()
      return inbox.takeAll()
    }
    this.#isStreaming = true
    // A feed may rightly be silent for long, so it has only a timeout that was asked for.
    if (isEndless(headers.get('content-type'))) this.#readTimeout = this.#chain.timeouts.read ?? 0
    this.#watchServer()
    return this.#isOver ? inbox : watchForLeak(inbox, this.#chain.request)
  }

  /** The read timeout runs, and the process stays alive, only while somebody waits for the server. */
  #watchServer(): void {
    if (this.#isOver) return
    const isWaiting = !this.#isStreaming || this.#inbox.hasReader
    // During an upload the server may rightly be silent, and the write timeout is on guard.
    this.#silence.set(isWaiting && !this.#upload ? this.#readTimeout : 0)
    if (this.#isStreaming) this.#transfer?.setAwaited(isWaiting || this.#upload !== undefined)
  }

  #toHeaders(fields: string[]): HttpHeaders | undefined {
    try {
      return HttpHeaders.fromReceived(fields)
    } catch {
      this.onFailure(malformedHeader())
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
    this.#release()
    this.#inbox.end()
  }

  #fail(error: unknown): void {
    if (!this.#leave()) return
    // The whole connection may be dead, and it would time out every call that followed.
    if (error instanceof TimeoutError && error.timeout !== 'call') this.#carrier.codec.retire()
    this.#transfer?.abort()
    if (showsFault(error)) this.#carrier.noteFailure?.(this.#chain)
    if (error !== this.#chain.cancellation.reason) this.#chain.emit?.('exchangeFailed', error)
    this.#release()
    this.#inbox.fail(error)
    // Once the head is in, the failure belongs to the body, however the packets fell.
    if (this.#reply) this.handOver()
    else this.#reject?.(error)
  }

  #release(): void {
    unwatchCancel(this.#chain.cancellation, this)
    this.#carrier.release?.()
  }

  #leave(): boolean {
    if (this.#isOver) return false
    this.#isOver = true
    this.#silence.clear()
    this.#drainWatch?.stop()
    this.#stopUpload()
    if (this.#isStreaming) stopLeakWatch(this.#inbox)
    return true
  }
}
