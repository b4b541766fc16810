import { createServer, type IncomingMessage, ServerResponse, STATUS_CODES } from 'node:http'
import type { Socket } from 'node:net'
import { type Duplex, Readable } from 'node:stream'
import { scheduler } from 'node:timers/promises'
import type { Connection } from './connection.js'
import type { Exchange, Head, HeaderPairs } from './exchange.js'

/** A reset that arrives together with data looks like an orderly close to a Node client. */
const PAUSE_BEFORE_RESET = 25

export function serveHttp1(connection: Connection, onExchange: (exchange: Exchange) => void): void {
  const server = createServer({ keepAliveTimeout: 0, maxHeaderSize: 1 << 20, requireHostHeader: false })
  server.maxHeadersCount = 0
  const onRequest = (request: IncomingMessage, response: ServerResponse) =>
    onExchange(new Http1Exchange(connection, request, response, request))
  // Node's parser has let go of the socket by now, so an ordinary answer is the connection's last.
  const onUpgrade = (request: IncomingMessage, socket: Socket, rest: Buffer) => {
    if (rest.length > 0) socket.unshift(rest)
    const response = new ServerResponse(request)
    response.shouldKeepAlive = false
    response.assignSocket(socket)
    response.once('finish', () => socket.resume().end())
    onExchange(new Http1Exchange(connection, request, response, Readable.from([])))
  }
  // With these listeners, Node leaves `Expect` unanswered.
  server.on('request', onRequest).on('checkContinue', onRequest).on('checkExpectation', onRequest)
  server.on('upgrade', onUpgrade).on('connect', onUpgrade)
  server.emit('connection', connection.socket)
}

class Http1Exchange implements Exchange {
  readonly protocol = 'http/1.1'
  readonly connection: Connection
  readonly method: string
  readonly path: string
  readonly rawHeaders: readonly string[]
  readonly requestBody: Readable
  readonly aborted: Promise<boolean>
  isOver = false
  readonly #response: ServerResponse
  #wake = () => {}

  constructor(connection: Connection, request: IncomingMessage, response: ServerResponse, body: Readable) {
    this.connection = connection
    this.method = request.method as string
    this.path = request.url as string
    this.rawHeaders = request.rawHeaders
    this.requestBody = body
    this.#response = response.on('error', () => {})
    response.sendDate = false
    this.aborted = new Promise((resolve) => {
      const finish = (aborted: boolean) => {
        this.isOver = true
        this.#wake()
        resolve(aborted)
      }
      response.once('finish', () => finish(false)).once('close', () => finish(true))
    })
  }

  get hasSentHead(): boolean {
    return this.#response.headersSent
  }

  inform(status: number, headers: HeaderPairs): void {
    // Unless it has sent the 100 itself, Node closes the connection after a request with Expect.
    if (status === 100 && headers.length === 0) this.#response.writeContinue()
    else this.connection.socket.write(formatHead({ status, message: undefined, headers }))
  }

  sendHead({ status, message, headers }: Head, trailers: HeaderPairs): void {
    this.#response.writeHead(status, message ?? STATUS_CODES[status] ?? '', headers.flat())
    this.#response.addTrailers(trailers as [string, string][])
    // Unlike flushHeaders(), this sends header values as latin1.
    this.#response.write(Buffer.alloc(0))
  }

  write(bytes: Uint8Array): Promise<void> {
    return new Promise((resolve) => {
      if (this.isOver) return resolve()
      this.#wake = resolve
      this.#response.write(bytes, () => resolve())
    })
  }

  async end(): Promise<void> {
    this.#response.end()
    await this.aborted
  }

  sendRaw(bytes: Uint8Array): void {
    this.connection.socket.end(bytes)
  }

  upgrade(head: Head): Duplex {
    this.connection.socket.write(formatHead(head))
    return this.connection.socket
  }

  async drop(): Promise<void> {
    this.connection.socket.destroySoon()
  }

  async reset(): Promise<void> {
    await scheduler.wait(PAUSE_BEFORE_RESET)
    this.connection.reset()
  }

  refuse(): void {
    this.connection.drop()
  }

  goAway(): void {
    this.#response.shouldKeepAlive = false
  }
}

function formatHead({ status, message = STATUS_CODES[status] ?? '', headers }: Head): Buffer {
  const lines = headers.map(([name, value]) => `${name}: ${value}\r\n`)
  return Buffer.from(`HTTP/1.1 ${status} ${message}\r\n${lines.join('')}\r\n`, 'latin1')
}
