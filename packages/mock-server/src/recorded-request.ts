import type { X509Certificate } from 'node:crypto'
import type { Exchange } from './exchange.js'

/** A request as a `MockServer` received it. */
export interface RecordedRequest {
  /** The HTTP method, as it was sent. */
  readonly method: string
  /** The request target as it was sent, query included. */
  readonly path: string
  /** By lower-case name, with repeated values joined. On HTTP/2, `host` is the `:authority`. */
  readonly headers: Readonly<Record<string, string>>
  /** Names and values in turn, as they were sent. */
  readonly rawHeaders: readonly string[]
  /** The body's bytes. It is empty if the answer was `early`, or the server keeps no bodies. */
  readonly body: Buffer
  /** How many bytes of body were read, even if the server keeps no bodies. */
  readonly bodyLength: number
  /** The body as UTF-8. */
  readonly text: string
  /** The version of HTTP that carried the request. */
  readonly protocol: 'http/1.1' | 'h2' | 'h2c'
  /** The index of its connection in `server.connections`. */
  readonly connection: number
  /** How many requests came before it on that connection. */
  readonly sequence: number
  /** The name that the client asked for in the TLS handshake. */
  readonly servername: string | undefined
  /** The certificate that the client showed, if the server asked for one. */
  readonly clientCertificate: X509Certificate | undefined
  /** Resolves when the exchange is over, however it ends. */
  readonly closed: Promise<void>
  /** Resolves when the exchange is over: `true` if that was before the whole response was written. */
  readonly aborted: Promise<boolean>
}

export function recordRequest(exchange: Exchange, sequence: number, body: Buffer, bodyLength: number): RecordedRequest {
  const { method, path, rawHeaders, protocol, connection, aborted } = exchange
  return {
    method,
    path,
    headers: joinHeaders(rawHeaders),
    rawHeaders,
    body,
    bodyLength,
    get text() {
      return body.toString()
    },
    protocol,
    connection: connection.index,
    sequence,
    servername: connection.servername,
    clientCertificate: connection.clientCertificate,
    closed: aborted.then(() => {}),
    aborted,
  }
}

/** Node's own record drops some repeated headers, which would hide a client that sends two. */
function joinHeaders(raw: readonly string[]): Record<string, string> {
  const joined = new Map<string, string>()
  let authority: string | undefined
  for (let i = 0; i < raw.length; i += 2) {
    const name = (raw[i] as string).toLowerCase()
    const value = raw[i + 1] as string
    if (name === ':authority') authority = value
    if (name.startsWith(':')) continue
    const earlier = joined.get(name)
    joined.set(name, earlier === undefined ? value : `${earlier}${name === 'cookie' ? '; ' : ', '}${value}`)
  }
  if (authority !== undefined && !joined.has('host')) joined.set('host', authority)
  return Object.fromEntries(joined)
}
