import type { Socket } from 'node:net'
import { openSocket } from './open-socket.js'
import type { Dns } from './resolver.js'

/** Where a `SocketFactory` is asked to connect. */
export interface SocketTarget {
  /** The IP address to connect to. */
  readonly address: string
  /** The port to connect to. It is the proxy's, if there is one. */
  readonly port: number
  /** The name that gave the address: the proxy's, if there is one. */
  readonly hostname: string
}

/** Opens a socket, connected or still connecting. TLS and tunnels are added on top. */
export type SocketFactory = (target: SocketTarget) => Socket | Promise<Socket>

export const tcpSocket: SocketFactory = ({ address, port }) =>
  openSocket({ host: address, port, noDelay: true, keepAlive: true, keepAliveInitialDelay: 60_000 })

/**
 * Client options that send every request to a UNIX socket, whatever host its URL names.
 *
 * @example
 * ```ts
 * import { HttpClient, unixSocket } from 'wirecall'
 *
 * const docker = new HttpClient({ ...unixSocket('/var/run/docker.sock') })
 * ```
 */
export function unixSocket(path: string): { socketFactory: SocketFactory; dns: Dns; proxy: false } {
  return { socketFactory: () => openSocket({ path }), dns: () => ['127.0.0.1'], proxy: false }
}
