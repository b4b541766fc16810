import { once } from 'node:events'
import { createServer } from 'node:net'

/** Listens on 127.0.0.1 with any of Node's servers, and ends its sockets when disposed. */
export async function listen(server, path = undefined) {
  const sockets = []
  server.on('connection', (socket) => sockets.push(socket))
  await once(path ? server.listen(path) : server.listen(0, '127.0.0.1'), 'listening')
  return {
    port: server.address().port,
    url: `http://127.0.0.1:${server.address().port}/`,
    sockets,
    async [Symbol.asyncDispose]() {
      for (const socket of sockets) socket.destroy()
      await new Promise((resolve) => server.close(resolve))
    },
  }
}

/** Calls `answer` with each socket, once the client has sent something. */
export function rawServer(answer) {
  return listen(
    createServer({ noDelay: true }, (socket) => socket.on('error', () => {}).once('data', () => answer(socket))),
  )
}

/** An HTTP/2 frame. */
export function frame(type, flags, stream, payload = []) {
  const { length } = payload
  return Buffer.from([0, length >> 8, length & 0xff, type, flags, 0, 0, 0, stream, ...payload])
}

/** Calls `answer` with the socket for each HTTP/1.1 request, which must have no body. */
export function keepAliveServer(answer) {
  return listen(
    createServer({ noDelay: true }, (socket) => socket.on('error', () => {}).on('data', () => answer(socket))),
  )
}

const [HEADERS, RST_STREAM, SETTINGS, GOAWAY] = [1, 3, 4, 7]
export const reset = (stream, code) => frame(RST_STREAM, 0, stream, [0, 0, 0, code])
export const goaway = (lastStream, code, text = '') =>
  frame(GOAWAY, 0, 0, [0, 0, 0, lastStream, 0, 0, 0, code, ...Buffer.from(text)])
/** A whole response with the status 200, and these encoded fields. */
export const ok = (stream, fields = []) => frame(HEADERS, 5, stream, [0x88, ...fields])

/** An h2c server that writes what `answer(stream, socket)` gives for each request, and `greeting` after its settings. */
export async function frameServer(answer, greeting = Buffer.alloc(0)) {
  const streams = []
  function serve(socket) {
    let unread = Buffer.alloc(0)
    let at = 'PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n'.length
    socket.on('error', () => {}).write(Buffer.concat([frame(SETTINGS, 0, 0), greeting]))
    socket.on('data', (chunk) => {
      unread = Buffer.concat([unread, chunk])
      for (; at + 9 <= unread.length; at += 9 + unread.readUIntBE(at, 3)) {
        if (unread[at + 3] === SETTINGS && unread[at + 4] === 0) socket.write(frame(SETTINGS, 1, 0))
        if (unread[at + 3] !== HEADERS) continue
        streams.push(unread.readUInt32BE(at + 5))
        socket.write(answer(streams.at(-1), socket) ?? '')
      }
    })
  }
  return { ...(await listen(createServer({ noDelay: true }, serve))), streams }
}
