import { once } from 'node:events'
import { createServer, request as forward } from 'node:http'
import { createServer as createTlsServer } from 'node:https'
import { connect } from 'node:net'

/** An HTTP proxy that records what it is asked. Whatever host is named, it connects to that port on 127.0.0.1. */
export async function startProxy({ authorization = undefined, tls = undefined, status = 200 } = {}) {
  const requests = []
  const sockets = new Set()
  const keep = (socket) => sockets.add(socket.on('error', () => {}))
  const admits = (request) => {
    requests.push({ method: request.method, target: request.url, headers: request.headers })
    return !authorization || request.headers['proxy-authorization'] === authorization
  }

  const server = tls ? createTlsServer(tls) : createServer()
  server.on('connection', keep)
  server.on('request', (request, response) => {
    if (!admits(request)) return response.writeHead(407, { 'proxy-authenticate': 'Basic realm="proxy"' }).end()
    const { port, pathname } = new URL(request.url)
    const { 'proxy-authorization': _own, ...headers } = request.headers
    for (const name of headers.connection?.split(/, */) ?? []) delete headers[name.toLowerCase()]
    const options = { host: '127.0.0.1', port, path: pathname, method: request.method, headers, agent: false }
    request.pipe(forward(options, (answer) => answer.pipe(response.writeHead(answer.statusCode))))
  })
  server.on('connect', (request, socket) => {
    const answer = admits(request) ? status : 407
    if (answer !== 200)
      return socket.end(`HTTP/1.1 ${answer} No\r\nproxy-authenticate: Basic\r\ncontent-length: 2\r\n\r\nno`)
    const upstream = connect(Number(request.url.split(':').at(-1)), '127.0.0.1', () => {
      socket.write('HTTP/1.1 200 OK\r\n\r\n')
      socket.pipe(upstream).pipe(socket)
    })
    keep(upstream)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')

  return {
    url: `${tls ? 'https' : 'http'}://127.0.0.1:${server.address().port}`,
    requests,
    async [Symbol.asyncDispose]() {
      for (const socket of sockets) socket.destroy()
      await once(server.close(), 'close')
    },
  }
}
