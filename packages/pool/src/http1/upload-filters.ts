import type { Duplex } from 'node:stream'
import type { Outgoing } from '../wire/codec.js'

/**
 * Writes the head of a streamed request now, and drops the one that undici writes later. undici refuses `Expect`,
 * and holds its head back until the body's first chunk.
 */
export function writeHeadEarly(socket: Duplex, outgoing: Outgoing): void {
  const { method, target, host, fields, contentLength } = outgoing
  let head = `${method} ${target} HTTP/1.1\r\nhost: ${host}\r\n`
  head += `connection: ${outgoing.closesConnection ? 'close' : 'keep-alive'}\r\n`
  for (let i = 0; i < fields.length; i += 2) head += `${fields[i]}: ${fields[i + 1]}\r\n`
  if (outgoing.expectsContinue) head += 'expect: 100-continue\r\n'
  head += contentLength === undefined ? 'transfer-encoding: chunked' : `content-length: ${contentLength}`
  socket.write(`${head}\r\n\r\n`, 'latin1')

  const write = socket.write
  let dropped = ''
  socket.write = (text: string) => {
    dropped += text
    const end = dropped.indexOf('\r\n\r\n')
    if (end < 0) return true
    socket.write = write
    // If the body turned out empty, undici's head ended with its blank line and it will write no last chunk.
    const rest = dropped.slice(end + 4) || (contentLength === undefined ? '0\r\n\r\n' : '')
    return rest === '' || socket.write(rest, 'latin1')
  }
}

const READ_GRACE = 50

/**
 * Holds back a write error for a moment. A server that answers 413 and hangs up makes the next write fail, and
 * Node would destroy the socket with that answer still unread.
 */
export function deferWriteErrors(socket: Duplex): void {
  const { _write, _writev } = socket
  const deferring = (done: (error?: Error | null) => void) => (error?: Error | null) => {
    if (error && !socket.destroyed) setTimeout(done, READ_GRACE, error)
    else done(error)
  }
  socket._write = (chunk, encoding, done) => _write.call(socket, chunk, encoding, deferring(done))
  if (_writev) socket._writev = (chunks, done) => _writev.call(socket, chunks, deferring(done))
}
