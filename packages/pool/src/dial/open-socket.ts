import { connect, type NetConnectOpts, type Socket } from 'node:net'

/** Node's own reads stop at 64 KiB, and most of a long download's cost is paid for each read. */
const READ_SIZE = 256 * 1024
/** Bun and Deno do their own reading, and may ignore or refuse a buffer for it. */
const TAKES_BUFFER = !process.versions.bun && !process.versions.deno

/** One serves every socket, since each read is copied out before the next begins. */
let readBuffer: Buffer | undefined

/** As `net.connect`, but with larger reads. TLS on top of the socket does its own reading, and gains nothing. */
export function openSocket(options: NetConnectOpts): Socket {
  if (!TAKES_BUFFER) return connect(options)
  readBuffer ??= Buffer.allocUnsafeSlow(READ_SIZE)
  const buffer = readBuffer
  const callback = (size: number): boolean => {
    // Not from Buffer's pool, where a chunk would share its memory with other calls' bytes.
    const chunk = Buffer.allocUnsafeSlow(size)
    buffer.copy(chunk, 0, 0, size)
    return socket.push(chunk)
  }
  const socket = connect({ ...options, onread: { buffer, callback } })
  return socket
}
