import type { HeadersInit, HttpResponse } from '@wirecall/core'

/** Text arrives as a string, and binary as bytes. */
export type WebSocketMessage = string | Uint8Array

export interface CloseStatus {
  /** 1005 if the server gave none. */
  readonly code: number
  readonly reason: string
}

/** A WebSocket ends with exactly one of `onClose` and `onFailure`. A method that throws is reported and breaks nothing. */
export interface WebSocketListener {
  /** Takes every message, in place of `for await`. */
  onMessage?(message: WebSocketMessage, socket: WebSocketConnection): void
  onClose?(status: CloseStatus, socket: WebSocketConnection): void
  onFailure?(error: Error, socket: WebSocketConnection): void
}

/** Times are milliseconds, 0 for none. */
export interface WebSocketOptions {
  /** Subprotocols, best first. If any are given, the server must choose one. */
  readonly protocols?: readonly string[]
  readonly headers?: HeadersInit
  /** Cancels the handshake, or later the open WebSocket. */
  readonly signal?: AbortSignal
  readonly listener?: WebSocketListener
  /** How often to ping, and how long to wait for the pong. 30 s by default. */
  readonly pingInterval?: number
  /** How long a graceful close may take, queued messages included. 30 s by default. */
  readonly closeTimeout?: number
  /** Whether to offer `permessage-deflate`. True by default. */
  readonly compression?: boolean
  /** The largest message to accept, after decompression. 16 MiB by default. */
  readonly maxMessageBytes?: number
  /** The most that may wait to be sent. 16 MiB by default. */
  readonly maxQueuedBytes?: number
}

/** An open WebSocket. Leaving a `for await` over its messages closes it. */
export interface WebSocketConnection extends AsyncIterable<WebSocketMessage>, AsyncDisposable {
  /** The server's 101. */
  readonly response: HttpResponse
  /** The subprotocol that the server chose. */
  readonly protocol: string | undefined
  /** Whether `send` can still be called. */
  readonly isOpen: boolean
  readonly queuedBytes: number
  /** Resolves after a close handshake, whoever began it, and rejects on any other end. It need not be awaited. */
  readonly closed: Promise<CloseStatus>
  /** Queues a message. Throws, and sends none of it, if the queue has no room or the WebSocket is not open. */
  send(message: string | ArrayBuffer | ArrayBufferView): void
  /** Resolves when all that was queued so far is with the operating system. */
  flush(): Promise<void>
  /** Sends what is queued, then closes gracefully. Gives `closed`. */
  close(code?: number, reason?: string): Promise<CloseStatus>
  /** Drops the connection at once, with whatever is queued or unread. */
  cancel(): void
}
