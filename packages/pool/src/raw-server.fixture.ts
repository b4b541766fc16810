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
