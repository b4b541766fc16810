import type { X509Certificate } from 'node:crypto'
import type { Socket } from 'node:net'
import type { TLSSocket } from 'node:tls'

/** A connection that a `MockServer` accepted. */
export interface MockConnection {
  /** Its place in `server.connections`, counted from 0 in the order accepted. */
  readonly index: number
  /** Resolves when the connection closes, whichever side closes it. */
  readonly closed: Promise<void>
  /** Whether the connection has closed by now. */
  readonly isClosed: boolean
  /** Whether its TLS session was resumed from an earlier connection. */
  readonly isSessionReused: boolean
  /** Closes it at once. */
  drop(): void
}

export class Connection implements MockConnection {
  readonly index: number
  readonly closed: Promise<void>
  isClosed = false
  isSessionReused = false
  servername: string | undefined
  clientCertificate: X509Certificate | undefined
  /** Ends it the polite way; HTTP/2 replaces this. */
  retire = () => this.drop()
  readonly #tcp: Socket
  readonly #keepAliveTimeout: number
  #tls: TLSSocket | undefined
  #begun = 0
  #active = 0
  #idleTimer: NodeJS.Timeout | undefined

  constructor(index: number, tcp: Socket, keepAliveTimeout = 0) {
    this.index = index
    this.#tcp = tcp
    this.#keepAliveTimeout = keepAliveTimeout
    tcp.on('error', () => {})
    this.closed = new Promise((resolve) => {
      tcp.once('close', () => {
        this.isClosed = true
        clearTimeout(this.#idleTimer)
        resolve()
      })
    })
  }

  /** The socket that HTTP is spoken on. */
  get socket(): Socket {
    return this.#tls ?? this.#tcp
  }

  secure(tls: TLSSocket & { servername?: string | false | null }): void {
    this.#tls = tls.on('error', () => {})
    this.servername = tls.servername || undefined
    this.clientCertificate = tls.getPeerX509Certificate()
    this.isSessionReused = tls.isSessionReused()
  }

  /** Counts an exchange as running until `over` resolves, and gives its number. */
  begin(over: Promise<unknown>): number {
    clearTimeout(this.#idleTimer)
    this.#active++
    void over.then(() => {
      if (--this.#active > 0 || this.isClosed || !this.#keepAliveTimeout) return
      this.#idleTimer = setTimeout(() => this.retire(), this.#keepAliveTimeout)
    })
    return this.#begun++
  }

  drop(): void {
    this.socket.destroy()
  }

  reset(): void {
    if (!this.#tcp.destroyed) this.#tcp.resetAndDestroy()
  }
}
