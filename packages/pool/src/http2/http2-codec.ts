import { once } from 'node:events'
import type { ClientHttp2Session, OutgoingHttpHeaders } from 'node:http2'
import type { Socket } from 'node:net'
import type { Codec, CodecOptions, Outgoing, Receiver, Transfer } from '../wire/codec.js'
import { closedEarly, Failure } from '../wire/failure.js'
import { wasReset } from '../wire/was-reset.js'
import { HeaderJam } from './header-jam.js'
import { Http2Transfer, type StreamOwner } from './http2-transfer.js'
import { SilenceWatch } from './silence-watch.js'

// Node gives the connection's window back as bytes arrive, so an unread stream fills only its own.
const STREAM_WINDOW = 4 * 1024 * 1024
const CONNECTION_WINDOW = 32 * 1024 * 1024
const MAX_STREAMS_EVER = 2 ** 30 - 1
const TOO_MANY_CONTINUATIONS = -905
// As a prototype it makes `__proto__` a plain key, as null would, but V8 keeps the object in its fast form.
const NOTHING = Object.create(null)
const NO_TRANSFER: Transfer = { resume() {}, abort() {}, setAwaited() {} }

/** HTTP/2 through `node:http2`: as many exchanges at once as the peer allows. */
export class Http2Codec implements Codec, StreamOwner {
  readonly options: CodecOptions
  /** Why the session ended, if it was not in good order. */
  failure: Failure | undefined
  /** After a GOAWAY, streams above this were not processed. */
  lastProcessedStream = Number.POSITIVE_INFINITY
  readonly #session: ClientHttp2Session
  readonly #socket: Socket
  readonly #silenceWatch: SilenceWatch
  readonly #headerJam: HeaderJam
  /** Whether the peer has shown life since the last look. */
  #hasHeard = true
  #peerLimit = 0
  #streamsEver = 0
  #streamsAtLastLook = 0
  #openStreams = 0
  #awaitedStreams = 0
  #isRetired = false
  #isPinging = false

  /** Resolves when the peer's settings are in, so that its stream limit is known before the first burst. */
  static async open(socket: Socket, origin: string, options: CodecOptions): Promise<Http2Codec> {
    const { connect } = await import('node:http2')
    if (socket.destroyed) throw closedEarly()
    const headerRoom = 4 * Math.max(options.maxHeaderBytes, 256 * 1024)
    const session = connect(origin, {
      createConnection: () => socket,
      // Both are looser than maxHeaderBytes, which is checked with a clearer error. They only bound memory.
      maxHeaderListPairs: Math.ceil(headerRoom / 16),
      settings: { enablePush: false, initialWindowSize: STREAM_WINDOW, maxHeaderListSize: headerRoom },
      maxSessionMemory: 1024,
      // The server judges a request's headers. Node would give up at 64 KiB, and make it look like a refused stream.
      maxSendHeaderBlockLength: 2 ** 30,
    })
    const codec = new Http2Codec(session, socket, options)
    await new Promise((resolve, reject) => {
      once(session, 'remoteSettings').then(resolve, () => reject(codec.failure))
      session.once('close', () => reject(codec.failure ?? closedEarly()))
    })
    if (!session.destroyed) session.setLocalWindowSize(CONNECTION_WINDOW)
    return codec
  }

  private constructor(session: ClientHttp2Session, socket: Socket, options: CodecOptions) {
    this.options = options
    this.#session = session
    this.#socket = socket
    this.#silenceWatch = new SilenceWatch(socket, () => this.#onSilence())
    this.#headerJam = new HeaderJam(session, socket)
    session.on('remoteSettings', (settings) => {
      this.#peerLimit = settings.maxConcurrentStreams ?? Number.POSITIVE_INFINITY
    })
    session.on('goaway', (_code: number, lastStream: number) => {
      this.lastProcessedStream = lastStream
      this.retire()
    })
    session.on('error', (error: NodeJS.ErrnoException) => this.onError(error))
    const pinger = options.pingInterval > 0 ? setInterval(() => this.#look(), options.pingInterval).unref() : undefined
    socket.once('close', () => clearInterval(pinger))
  }

  get isClosed(): boolean {
    return this.#session.destroyed || this.#socket.destroyed
  }

  get capacity(): number {
    return this.#isRetired || this.#session.closed || this.isClosed ? 0 : this.#peerLimit
  }

  start(outgoing: Outgoing, receiver: Receiver): Transfer {
    try {
      // A GET needs no options, and Node is markedly slower when it is given any.
      const options = outgoing.method === 'GET' ? undefined : { endStream: outgoing.body === undefined }
      const stream = this.#session.request(toHeaders(outgoing), options)
      if (++this.#streamsEver === MAX_STREAMS_EVER) this.retire()
      this.#openStreams++
      return new Http2Transfer(this, stream, outgoing, receiver)
    } catch (error) {
      receiver.onFailure(this.capacity === 0 ? closedEarly() : Failure.from(error, { permanent: true }))
      return NO_TRANSFER
    }
  }

  /** Takes no new streams, and lets the open ones finish. */
  retire(): void {
    this.#isRetired = true
  }

  /** The peer has answered, sent data, or taken some. */
  onHeard(): void {
    this.#hasHeard = true
    this.#headerJam.explain()
  }

  /** Takes an error of the session. Its streams hear of one before it does. */
  onError(error: NodeJS.ErrnoException): void {
    // Before the peer's settings, the bytes are not a huge header but another protocol.
    const mayBeJam = error.code === 'ERR_HTTP2_ERROR' && this.#streamsEver > 0 && this.#headerJam.isSuspected
    this.failure ??= error.errno === TOO_MANY_CONTINUATIONS || mayBeJam ? undecodable() : describeSessionError(error)
  }

  onStreamEnd(): void {
    this.#openStreams--
  }

  countAwaited(change: 1 | -1): void {
    const wasAwaited = this.#awaitedStreams > 0
    this.#awaitedStreams += change
    const isAwaited = this.#awaitedStreams > 0
    if (isAwaited === wasAwaited) return
    this.#silenceWatch.turn(isAwaited)
    if (isAwaited) this.#session.ref()
    else this.#session.unref()
  }

  close(): void {
    this.#session.destroy()
    // The session only half-closes the socket, and a dead peer would never close the other half.
    setImmediate(() => this.#socket.destroy())
  }

  #fail(failure: Failure): void {
    this.failure = failure
    this.close()
  }

  #onSilence(): void {
    if (this.#session.destroyed) return
    // The session misses a reset that a TLS write is the first to meet.
    if (wasReset(this.#socket)) this.#fail(Failure.from({ code: 'ECONNRESET' }, { cause: undefined }))
    else if (this.#headerJam.confirm()) this.#fail(undecodable())
  }

  // An idle session is not pinged: some servers hang up on that.
  #look(): void {
    const isInUse = this.#openStreams > 0 || this.#streamsEver !== this.#streamsAtLastLook
    const isSilent = !this.#hasHeard && !this.#session.destroyed
    this.#streamsAtLastLook = this.#streamsEver
    this.#hasHeard = false
    if (isSilent && this.#isPinging) {
      const problem = `the server did not answer a ping within ${this.options.pingInterval} ms (pingInterval)`
      this.#fail(new Failure(problem, { code: 'PING_TIMEOUT' }))
    } else if (isSilent && isInUse) {
      this.#isPinging = true
      this.#session.ping((error) => {
        this.#isPinging = false
        this.#hasHeard ||= !error
      })
    }
  }
}

function toHeaders({ method, scheme, host, target, fields, contentLength, expectsContinue }: Outgoing) {
  const headers: OutgoingHttpHeaders = Object.create(NOTHING)
  headers[':method'] = method
  headers[':scheme'] = scheme
  headers[':authority'] = host
  headers[':path'] = target
  for (let i = 0; i < fields.length; i += 2) {
    const name = (fields[i] as string).toLowerCase()
    const value = fields[i + 1] as string
    if (name === 'http2-settings' || (name === 'te' && value !== 'trailers')) continue
    // Joined, since Node refuses a list for the many names that it thinks may appear only once.
    headers[name] = name in headers ? `${headers[name]}${name === 'cookie' ? ';' : ','} ${value}` : value
  }
  if (contentLength !== undefined) headers['content-length'] = contentLength
  if (expectsContinue) headers.expect = '100-continue'
  return headers
}

/** It ends the session, and Node does not say whose headers they were. */
function undecodable(): Failure {
  const problem = "a response on this connection has more headers than Node decodes over HTTP/2. Use 'http/1.1'"
  return new Failure(problem, { code: 'HEADERS_TOO_LARGE', isLimit: true, permanent: true })
}

export function describeSessionError(error: NodeJS.ErrnoException): Failure {
  if (error.code !== 'ERR_HTTP2_ERROR') return Failure.from(error)
  const problem = 'the reply is not valid HTTP/2. Check that the server speaks it, or change protocols'
  return new Failure(problem, { code: 'PROTOCOL_ERROR', permanent: true, cause: error })
}
