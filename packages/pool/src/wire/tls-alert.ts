import type { Socket } from 'node:net'
import { Failure } from './failure.js'

const refusals = new WeakMap<Socket, Failure>()

/** The failure, if `error` is an alert by which a server turns down the client's certificate, or the lack of one. */
function toCertificateRefusal(error: NodeJS.ErrnoException): Failure | undefined {
  const { code = '' } = error
  if (!/^ERR_SSL_.*ALERT_.*(?:CERTIFICATE|UNKNOWN_CA)/.test(code)) return undefined
  const problem = `the server ended the TLS session (${code}). If it wants a client certificate, set tls.cert and tls.key`
  return new Failure(problem, { code, cause: error, permanent: true, unprocessed: true })
}

/**
 * In TLS 1.3 a server refuses a client certificate only after the handshake seems complete. The alert may come before
 * any request is there to hear it, and then all that a request would meet is a closed socket.
 */
export function watchForCertificateRefusal(socket: Socket): void {
  socket.on('error', (error) => {
    const refusal = toCertificateRefusal(error)
    if (!refusal) return
    refusals.set(socket, refusal)
    socket.destroy()
  })
}

/** The true cause of whatever else has gone wrong on `socket`, if the server refused the client's certificate. */
export function certificateRefusalOn(socket: Socket): Failure | undefined {
  return refusals.get(socket)
}
