import type { Socket } from 'node:net'
import type { Client } from 'undici'
import type { CodecOptions } from '../wire/codec.js'
import { closedEarly } from '../wire/failure.js'

export type ClientClass = typeof Client

let loading: Promise<ClientClass> | undefined

/** Loads undici's `Client` alone, when first needed. Its index takes three times as long, and sets a global dispatcher. */
export function loadUndici(): Promise<ClientClass> {
  loading ??= import('undici/lib/dispatcher/client.js' as string).then((module) => module.default)
  return loading
}

/** Leave a connection this long before the server's `Keep-Alive` hint says that it will close it. */
const KEEP_ALIVE_MARGIN = 500

/** An undici client that speaks HTTP/1.1 on `socket` and never opens another. */
export function clientOn(UndiciClient: ClientClass, socket: Socket, options: CodecOptions): Client {
  let isTaken = false
  // Always http: under https, undici would drop the socket whenever the Host header changes.
  return new UndiciClient('http://wirecall.invalid', {
    allowH2: false,
    headersTimeout: 0,
    bodyTimeout: 0,
    maxHeaderSize: options.maxHeaderBytes,
    keepAliveTimeout: options.idleTimeout,
    keepAliveMaxTimeout: options.idleTimeout,
    keepAliveTimeoutThreshold: KEEP_ALIVE_MARGIN,
    connect(_target, callback) {
      // undici hangs if it is answered synchronously, and asks again forever if the error has a code of its own.
      queueMicrotask(() => {
        if (isTaken || socket.destroyed) callback(closedEarly(), null)
        else callback(null, socket)
        isTaken = true
      })
    },
  })
}

export function toFields(raw: readonly Buffer[] | null): string[] {
  return raw ? raw.map((bytes) => bytes.toString('latin1')) : []
}
