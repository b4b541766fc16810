import type { Socket } from 'node:net'
import { type Cancellation, HttpHeaders, type HttpRequest, HttpResponse } from '@wirecall/core'
import type { Dispatcher } from 'undici'
import { FramingBound } from '../http1/framing-bound.js'
import { clientOn, loadUndici, toFields } from '../http1/undici-client.js'
import type { CodecOptions } from '../wire/codec.js'
import { headersTooLarge } from '../wire/failure.js'
import { whileOpen } from '../wire/socket-events.js'

/** Sends `request`, a CONNECT, and gives the proxy's answer. After a 2xx the socket leads to `authority`. */
export function requestTunnel(
  socket: Socket,
  authority: string,
  request: HttpRequest,
  options: CodecOptions,
  cancellation: Cancellation,
): Promise<HttpResponse> {
  const bound = new FramingBound(socket, options.maxHeaderBytes)
  const answer = loadUndici().then(
    (UndiciClient) =>
      new Promise<HttpResponse>((resolve, reject) => {
        const headers = request.headers.with('host', authority).toFlat()
        const handler: Dispatcher.DispatchHandler = {
          onConnect() {},
          onError: reject,
          // Every answer to CONNECT comes here, a refusal too.
          onUpgrade(status, raw) {
            bound.lift()
            resolve(new HttpResponse({ request, status, headers: HttpHeaders.fromFlat(toFields(raw as Buffer[])) }))
          },
        }
        clientOn(UndiciClient, socket, options).dispatch(
          { method: 'CONNECT', path: authority, headers, reset: false },
          handler,
        )
      }),
  )
  return whileOpen(socket, answer, cancellation).catch((error) => {
    throw error?.code === 'UND_ERR_HEADERS_OVERFLOW' ? headersTooLarge(options.maxHeaderBytes) : error
  })
}
