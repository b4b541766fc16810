import http from 'node:http'
import http2 from 'node:http2'
import https from 'node:https'
import { onTestFinished } from 'vitest'
import { MockServer } from './index.js'

export const SETUPS = {
  'http/1.1': {},
  'http/1.1 over TLS': { tls: true },
  h2: { protocol: 'h2' },
  h2c: { protocol: 'h2c' },
}

/** Starts a server with a client made of Node's own modules, so that these tests depend on nothing of ours. */
export async function start(options = {}) {
  const server = await MockServer.start(options)
  onTestFinished(() => server.close())
  const isHttp2 = options.protocol?.startsWith('h2') ?? false
  const session = isHttp2 ? http2.connect(server.url(), { ca: server.ca }).on('error', () => {}) : undefined
  const transport = options.tls ? https : http
  const agent = new transport.Agent({ keepAlive: true, ca: server.ca })

  /** `seen` fills as the response arrives, and `done` resolves with it when the exchange is over. */
  function open(path = '/', { method = 'GET', headers = {} } = {}) {
    const seen = { text: '', informational: [], complete: false }
    const stream = session
      ? session.request({ ':path': path, ':method': method, ...headers }, { endStream: false })
      : transport.request(server.url(path), { method, headers, agent })
    const done = new Promise((resolve) => {
      const collect = (body) => body.on('data', (chunk) => (seen.text += chunk))
      stream.on('error', (error) => (seen.error = error))
      if (session) {
        stream.on('headers', (head) => seen.informational.push(head[':status']))
        stream.on('response', (head) => Object.assign(seen, { status: head[':status'], headers: head }))
        stream.on('trailers', (trailers) => (seen.trailers = trailers))
        collect(stream).on('close', () => resolve(Object.assign(seen, { complete: stream.rstCode === 0 })))
        return
      }
      stream.on('information', (head) => seen.informational.push(head.statusCode))
      stream.on('close', () => seen.status ?? resolve(seen))
      stream.on('response', (response) => {
        Object.assign(seen, { status: response.statusCode, message: response.statusMessage, headers: response.headers })
        collect(response)
          .on('error', () => {})
          .on('close', () => resolve(Object.assign(seen, { complete: response.complete, trailers: response.trailers })))
      })
    })
    return { stream, seen, done, leave: () => (session ? stream.destroy(new Error('Left')) : stream.destroy()) }
  }

  function send(path, init = {}) {
    const { stream, done } = open(path, init)
    stream.end(init.body)
    return done
  }

  return { server, session, open, send }
}
