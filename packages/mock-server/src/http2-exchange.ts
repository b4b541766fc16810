import {
  constants,
  type Http2Session,
  type IncomingHttpHeaders,
  type OutgoingHttpHeaders,
  performServerHandshake,
  type ServerHttp2Stream,
  type ServerStreamResponseOptions,
} from 'node:http2'
import type { Connection } from './connection.js'
import type { Exchange, Head, HeaderPairs } from './exchange.js'

/** HTTP/2 forbids these. Leaving them out lets one script serve both protocols. */
const CONNECTION_HEADERS = new Set(['connection', 'keep-alive', 'proxy-connection', 'transfer-encoding', 'upgrade'])

export function serveHttp2(
  connection: Connection,
  protocol: 'h2' | 'h2c',
  maxConcurrentStreams: number | undefined,
  onExchange: (exchange: Exchange) => void,
): void {
  const session = performServerHandshake(connection.socket, {
    settings: maxConcurrentStreams === undefined ? {} : { maxConcurrentStreams },
    // Node's defaults protect a public server, and would refuse the bursts and big headers that tests send.
    maxSessionMemory: 1024,
    maxHeaderListPairs: 65_535,
    maxSendHeaderBlockLength: 1 << 24,
    maxOutstandingPings: 65_535,
  })
  connection.retire = () => session.close()
  session.on('error', () => {})
  session.on('stream', (stream: ServerHttp2Stream, headers: IncomingHttpHeaders, _flags: number, raw?: string[]) =>
    onExchange(new Http2Exchange(connection, protocol, session, stream, headers, raw ?? [])),
  )
}

class Http2Exchange implements Exchange {
  readonly connection: Connection
  readonly protocol: 'h2' | 'h2c'
  readonly method: string
  readonly path: string
  readonly rawHeaders: readonly string[]
  readonly requestBody: ServerHttp2Stream
  readonly aborted: Promise<boolean>
  readonly #session: Http2Session
  readonly #stream: ServerHttp2Stream
  #hasEnded = false
  #wake = () => {}

  constructor(
    connection: Connection,
    protocol: 'h2' | 'h2c',
    session: Http2Session,
    stream: ServerHttp2Stream,
    headers: IncomingHttpHeaders,
    rawHeaders: readonly string[],
  ) {
    this.connection = connection
    this.protocol = protocol
    this.method = headers[':method'] as string
    this.path = (headers[':path'] ?? headers[':authority']) as string
    this.rawHeaders = rawHeaders
    this.requestBody = stream
    this.#session = session
    this.#stream = stream.on('error', () => {})
    // A reset stream does not close while it holds data that nobody reads.
    stream.once('aborted', () => stream.resume())
    this.aborted = new Promise((resolve) => {
      stream.once('close', () => {
        this.#wake()
        resolve(!this.#hasEnded)
      })
    })
  }

  get isOver(): boolean {
    return this.#stream.destroyed || this.#stream.closed
  }

  get hasSentHead(): boolean {
    return this.#stream.headersSent
  }

  inform(status: number, headers: HeaderPairs): void {
    this.#stream.additionalHeaders({ ...toRecord(headers), ':status': status })
  }

  sendHead({ status, headers }: Head, trailers: HeaderPairs): void {
    const stream = this.#stream
    const trailerRecord = toRecord(trailers)
    const options = { waitForTrailers: trailers.length > 0, sendDate: false } as ServerStreamResponseOptions
    stream.respond({ ...toRecord(headers), ':status': status }, options)
    stream.once('wantTrailers', () => {
      try {
        stream.sendTrailers(trailerRecord)
      } catch (error) {
        stream.destroy(error as Error)
      }
    })
  }

  write(bytes: Uint8Array): Promise<void> {
    return this.#step((done) => this.#stream.write(bytes, done))
  }

  end(): Promise<void> {
    this.#hasEnded = !this.isOver
    return this.#step((done) => this.#stream.end(done))
  }

  sendRaw(): never {
    throw new TypeError('"raw" works only on HTTP/1.1')
  }

  upgrade(): never {
    throw new TypeError('"upgrade" works only on HTTP/1.1')
  }

  async drop(): Promise<void> {
    if (this.hasSentHead) await this.#delivered()
    this.connection.drop()
  }

  async reset(): Promise<void> {
    await this.#delivered()
    // close(code) would end the body properly first.
    this.#stream.destroy(new Error('Reset by the script'))
  }

  refuse(): void {
    this.#stream.close(constants.NGHTTP2_REFUSED_STREAM)
  }

  goAway(): void {
    this.#session.close()
  }

  #step(start: (done: () => void) => void): Promise<void> {
    return new Promise((resolve) => {
      if (this.isOver) return resolve()
      this.#wake = resolve
      start(() => resolve())
    })
  }

  /** Resolves once the client has what was written. A ping overtakes queued frames, so it takes two. */
  async #delivered(): Promise<void> {
    for (let pings = 0; pings < 2 && !this.#session.destroyed; pings++) {
      await new Promise((resolve) => this.#session.ping(resolve))
    }
  }
}

function toRecord(pairs: HeaderPairs): OutgoingHttpHeaders {
  const values = new Map<string, string[]>()
  for (const [anyCase, value] of pairs) {
    const name = anyCase.toLowerCase()
    if (!CONNECTION_HEADERS.has(name)) values.set(name, [...(values.get(name) ?? []), value])
  }
  return Object.fromEntries(values)
}
