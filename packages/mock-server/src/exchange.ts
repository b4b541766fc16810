import type { Duplex, Readable } from 'node:stream'
import type { Connection } from './connection.js'

export type HeaderPairs = (readonly [name: string, value: string])[]

export interface Head {
  readonly status: number
  readonly message: string | undefined
  readonly headers: HeaderPairs
}

/** One request and the means to answer it, on either protocol. Its promises settle even if the client is gone. */
export interface Exchange {
  readonly connection: Connection
  readonly protocol: 'http/1.1' | 'h2' | 'h2c'
  readonly method: string
  readonly path: string
  readonly rawHeaders: readonly string[]
  readonly requestBody: Readable
  /** Resolves when it is over: `true` if the response was not written to its end. */
  readonly aborted: Promise<boolean>
  readonly isOver: boolean
  readonly hasSentHead: boolean
  inform(status: number, headers: HeaderPairs): void
  sendHead(head: Head, trailers: HeaderPairs): void
  write(bytes: Uint8Array): Promise<void>
  end(): Promise<void>
  /** Writes bytes with no framing, and closes. */
  sendRaw(bytes: Uint8Array): void
  /** Sends the head and gives up the socket. */
  upgrade(head: Head): Duplex
  /** Closes the connection, after what was written. */
  drop(): Promise<void>
  /** Breaks off the response, after what was written. */
  reset(): Promise<void>
  refuse(): void
  /** Makes this the connection's last exchange. Called before the head is sent. */
  goAway(): void
}
