import { createServer } from 'node:http2'
import { connect, createServer as createTcpServer } from 'node:net'
import { HttpClient } from '@wirecall/client'
import { CertificateAuthority, MockServer } from '@wirecall/mock-server'
import { expectAllGivenBack, failureOf, gate, send, testOver, textOf } from '@wirecall/testing'
import { expect, it } from 'vitest'
import { frame, listen, rawServer } from '../raw-server.fixture.js'

const test = testOver('h2')
const times = (count, work) => Promise.all(Array.from({ length: count }, work))

it('ALPN picks HTTP/2 by default, and a cold burst makes one connection', async () => {
  await using server = await MockServer.start({ protocol: 'h2' })
  server.handle(() => ({}))
  const client = new HttpClient({ tls: { ca: server.ca } })

  const responses = await times(100, () => send(client, server.url('/')))

  expect(new Set(responses.map((response) => response.protocol))).toEqual(new Set(['h2']))
  expect(server.connections).toHaveLength(1)
})

it('a cold burst at a server without HTTP/2 falls back, and runs side by side', async () => {
  await using server = await MockServer.start({ tls: true })
  const all = gate()
  server.handle(() => {
    if (server.requests.length === 10) all.open()
    return { until: all.opened }
  })
  const client = new HttpClient({ tls: { ca: server.ca } })

  expect((await times(10, () => send(client, server.url('/'))))[0].protocol).toBe('http/1.1')
  expect(await failureOf(send(client.with({ protocols: ['h2'] }), server.url('/')))).toMatchObject({
    kind: 'network',
    permanent: true,
  })
})

it("the peer's stream limit is kept, by opening another connection", async () => {
  await using server = await MockServer.start({ protocol: 'h2c', maxConcurrentStreams: 3 })
  const all = gate()
  server.handle(() => {
    if (server.requests.length === 7) all.open()
    return { until: all.opened }
  })

  const client = new HttpClient({ protocols: ['h2c'] })
  await times(7, () => send(client, server.url('/'), { method: 'POST' }))

  expect(server.requests.map((request) => request.connection).sort()).toEqual([0, 0, 0, 1, 1, 1, 2])
})

test('a refused POST moves to a new connection', async ({ server, client }) => {
  server.enqueue({ fault: 'refuse-stream' }, { body: 'ok' })
  expect(await textOf(client, server.url('/'), { method: 'POST', body: 'x' })).toBe('ok')
  expect(server.requests.at(-1).connection).toBe(1)
})

test('after GOAWAY, open streams finish and new ones use a new connection', async ({ server, client }) => {
  server.enqueue({ fault: 'goaway', body: 'first', bodyDelay: 50 }, { body: 'second' })
  const first = await send(client, server.url('/'))
  expect([await textOf(client, server.url('/')), await first.body.text()]).toEqual(['second', 'first'])
  expect(server.requests[1].connection).toBe(1)
})

it.each([0, 2])(
  "a POST above a GOAWAY's last stream is sent again, and one below it is not (code %i)",
  async (code) => {
    const processed = []
    const h2 = createServer().on('stream', (stream, headers) => {
      stream.on('error', () => {})
      if (server.sockets.length === 1 && stream.id === 3) {
        const { session } = stream
        session.goaway(code, 1)
        return setTimeout(() => session.destroy(), 50)
      }
      processed.push(headers[':path'])
      if (server.sockets.length > 1) stream.end('ok')
    })
    await using server = await listen(h2.on('sessionError', () => {}))
    const client = new HttpClient({ protocols: ['h2c'] })

    const outcomes = ['a', 'b'].map((path) =>
      textOf(client, server.url + path, { method: 'POST' }).catch(({ kind }) => kind),
    )

    expect(await Promise.all(outcomes)).toEqual(['network', 'ok'])
    expect(processed).toEqual(['/a', '/b'])
  },
)

it.each([0, 2, 8])('a body cut by RST_STREAM with code %i is never complete', async (code) => {
  const [DATA, HEADERS, RST_STREAM, SETTINGS, STATUS_200] = [0, 1, 3, 4, 0x88]
  await using server = await rawServer((socket) => socket.write(frame(SETTINGS, 0, 0)))
  const answer = Buffer.concat([
    frame(HEADERS, 4, 1, [STATUS_200]),
    frame(DATA, 0, 1, [97]),
    frame(RST_STREAM, 0, 1, [0, 0, 0, code]),
  ])
  const eventListener = { requestHeadersEnd: () => setTimeout(() => server.sockets[0].write(answer), 20) }
  const client = new HttpClient({ protocols: ['h2c'], eventListener })

  expect(await failureOf(textOf(client, server.url))).toMatchObject({ kind: 'network', code: 'STREAM_RESET' })
  expectAllGivenBack(client)
})

it('pings find a dead peer, and a GET moves on; a live but slow one is left alone', async () => {
  await using server = await MockServer.start({ protocol: 'h2c' })
  server.enqueue({ delay: 900, body: 'slow' }, { body: 'ok' })
  const cuts = []
  await using relay = await listen(
    createTcpServer((near) => {
      const far = connect(server.port, '127.0.0.1').on('error', () => {})
      near
        .on('error', () => {})
        .pipe(far)
        .pipe(near)
      cuts.push(() => near.unpipe(far))
    }),
  )
  const client = new HttpClient({ protocols: ['h2c'], pingInterval: 250, timeouts: { read: 0 } })
  expect(await textOf(client, relay.url, { method: 'POST' })).toBe('slow')

  cuts[0]()
  const post = failureOf(send(client, relay.url, { method: 'POST' }))

  expect(await textOf(client, relay.url)).toBe('ok')
  expect((await post).message).toContain('did not answer a ping')
})

test('unread streams starve no sibling', async ({ server, client }) => {
  const body = Buffer.alloc(6 << 20)
  server.handle(() => ({ body }))
  const unread = await times(10, () => send(client, server.url('/')))

  expect((await (await send(client, server.url('/'))).body.bytes()).length).toBe(body.length)
  expect(server.connections).toHaveLength(1)
  for (const response of unread) response.close()
})

test('closing one body leaves the connection to the others', async ({ server, client }) => {
  server.enqueue({ body: 'abcd', fault: 'stall-during-body' }, {})
  ;(await send(client, server.url('/'))).close()
  await send(client, server.url('/'))
  expect([await server.requests[0].aborted, server.connections.length]).toEqual([true, 1])
})

it('h2c to a server that speaks HTTP/1.1 says so', async () => {
  await using server = await rawServer((socket) =>
    socket.write('HTTP/1.1 400 Bad Request\r\ncontent-length: 0\r\n\r\n'),
  )
  const error = await failureOf(send(new HttpClient({ protocols: ['h2c'] }), server.url))
  expect(error.message).toContain('not valid HTTP/2')
})

async function twoHosts(options) {
  const ca = await CertificateAuthority.create()
  const server = await MockServer.start({ protocol: 'h2', tls: await ca.issue({ names: ['a.test', 'b.test'] }) })
  const client = new HttpClient({ dns: () => ['127.0.0.1'], proxy: false, tls: { ca: ca.cert, ...options } })
  server.enqueue({})
  await send(client, `https://a.test:${server.port}/`)
  return {
    server,
    get: (host, init) => send(client, `https://${host}:${server.port}/`, init),
    [Symbol.asyncDispose]: () => server.close(),
  }
}

it('hosts that share address and certificate share a connection, until a 421', async () => {
  await using hosts = await twoHosts()
  hosts.server.enqueue({}, { status: 421 }, {}, { status: 421 })

  const statuses = []
  for (const method of ['GET', 'POST', 'GET']) statuses.push((await hosts.get('b.test', { method })).status)

  expect(statuses).toEqual([200, 200, 421])
  expect(hosts.server.requests.map((request) => `${request.connection} ${request.servername}`)).toEqual([
    '0 a.test',
    '0 a.test',
    '0 a.test',
    '1 b.test',
    '1 b.test',
  ])
})

it('a host is not coalesced past its certificate or its pins', async () => {
  await using hosts = await twoHosts({ pins: { 'b.test': [`sha256/${'A'.repeat(43)}=`] } })
  expect(await failureOf(hosts.get('b.test'))).toMatchObject({ code: 'PIN_MISMATCH' })
  expect(await failureOf(hosts.get('c.test'))).toMatchObject({ code: 'ERR_TLS_CERT_ALTNAME_INVALID' })
  expect(hosts.server.requests).toHaveLength(1)
})
