import { connect } from 'node:net'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { HttpClient } from '@wirecall/client'
import { failureOf, send, textOf } from '@wirecall/testing'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { keepAliveServer, rawServer } from '../raw-server.fixture.js'

const OK = 'HTTP/1.1 200 OK\r\n'
const CHUNKED = `${OK}Transfer-Encoding: chunked\r\n\r\n`
const LENGTH = ['Content-Length', '2']
const CODING = ['Transfer-Encoding', 'chunked']

/** A name, a reply, and how it reads where that is not a plain 200 with the body `ok`. */
const READABLE = [
  ['a plain reply', `${OK}Content-Length: 2\r\n\r\nok`, { headers: [LENGTH] }],
  ['a folded value', `${OK}A: b\r\n  c\r\n\td\r\nContent-Length: 2\r\n\r\nok`, { headers: [['A', 'b c d'], LENGTH] }],
  ['lines that end in LF', 'HTTP/1.1 200 OK\nA: b\nContent-Length: 2\n\nok', { headers: [['A', 'b'], LENGTH] }],
  ['a last line that ends in LF', `${OK}Content-Length: 4\r\n\n\n\r\n `, { body: '\n\r\n ' }],
  ['the same length twice', `${OK}Content-Length: 2\r\ncontent-length:2\r\n\r\nok`, { headers: [LENGTH] }],
  ['a list of the same length', `${OK}Content-Length: 2, 2\r\n\r\nok`, { headers: [LENGTH] }],
  [
    'control bytes in a cookie',
    `${OK}Set-Cookie: a=\x01\x7f\xe9;\x1fb\r\nContent-Length: 2\r\n\r\nok`,
    { headers: [['Set-Cookie', 'a=\x01\x7f\xe9;\x1fb'], LENGTH] },
  ],
  ['blank lines first', `\r\n\r\n${OK}Content-Length: 2\r\n\r\nok`, {}],
  ['interim replies', `HTTP/1.1 100 Go\n\nHTTP/1.1 103 Hints\r\nA: b\r\n\r\n${OK}Content-Length: 2\r\n\r\nok`, {}],
  ['chunks', `${CHUNKED}1;a=b\r\no\r\nA\r\nk\n0\r\n\r\n\n \x01\r\n0\r\n\r\n`, { body: 'ok\n0\r\n\r\n\n \x01' }],
  ['chunk lines that end in LF or blanks', `${CHUNKED}1\no\n1  \r\nk\r\n0\n\n`, { headers: [CODING] }],
  ['loose trailers', `${CHUNKED}2\r\nok\r\n0\r\nA: b\n c\x01d\n\n`, { trailers: [['A', 'b c\x01d']] }],
  ['a 304 with a length', 'HTTP/1.1 304 OK\r\nContent-Length: 2\r\n\r\n', { status: 304, headers: [LENGTH], body: '' }],
  [
    'a 304 with a coding',
    'HTTP/1.1 304 OK\r\nTransfer-Encoding: chunked\r\n\r\n',
    { status: 304, headers: [CODING], body: '' },
  ],
]

const MALFORMED = [
  `${OK}Content-Length: 2\r\nBad Header: x\r\n\r\nok`,
  `${OK}Bad Header: x\r\nContent-Length: 2\r\n\r\nok`,
  `${OK}Content-Length: 2\r\nContent-Length: 3\r\n\r\nok`,
  `${OK}Content-Length: 2, 3\r\n\r\nok`,
  `${OK}Content-Length: 2\r\n 2\r\n\r\nok`,
  `${OK}Content-Length: -2\r\n\r\nok`,
  `${OK}Content-Length : 2\r\n\r\nok`,
  `${OK} Content-Length: 2\r\n\r\nok`,
  `${OK}Content-Length: 2\x01\r\n\r\nok`,
  `${OK}Content-Length: 2\r\nTransfer-Encoding: chunked\r\n\r\n2\r\nok\r\n0\r\n\r\n`,
  `${OK}Transfer-Encoding: chunked\r\nContent-Length: 2\r\n\r\n2\r\nok\r\n0\r\n\r\n`,
  `${OK}Transfer-Encoding: chunked\x0b\r\n\r\n2\r\nok\r\n0\r\n\r\n`,
  `${OK}A: b\rContent-Length: 2\r\n\r\nok`,
  `${OK}Content-Length: 2\r\nA: b\0\r\n\r\nok`,
  `${CHUNKED}2;a\nok\r\n0\r\n\r\n`,
  `${CHUNKED}1\r\nok\r\n0\r\n\r\n`,
  `${CHUNKED}zz`,
  'HTTP/1.1 099 Low\r\nContent-Length: 2\r\n\r\nok',
  'HTTP/1.1 000 Low\r\n\r\n',
  'SSH-2.0',
]

async function read(client, url) {
  const response = await send(client, url)
  const body = Buffer.from(await response.body.bytes()).toString('latin1')
  const { status, message, headers, trailers } = response
  return { status, message, headers: [...headers], body, trailers: [...trailers] }
}

it.each(READABLE)('%s: it is read, and the connection is kept', async (_name, reply, expected) => {
  await using server = await keepAliveServer((socket) => socket.write(reply, 'latin1'))
  await using client = new HttpClient()
  for (let count = 0; count < 3; count++) {
    expect(await read(client, server.url)).toMatchObject({ status: 200, message: 'OK', body: 'ok', ...expected })
  }
  expect(server.sockets).toHaveLength(1)
})

it.each(MALFORMED)('%j is a protocol error, and its connection is dropped', async (reply) => {
  await using server = await keepAliveServer((socket) => socket.write(reply, 'latin1'))
  await using client = new HttpClient({ timeouts: { read: 2000 } })
  expect(await failureOf(textOf(client, server.url))).toMatchObject({ code: 'PROTOCOL_ERROR', permanent: true })
  expect([client.pool.connectionCount, server.sockets.length]).toEqual([0, 1])
})

it('a 204 that claims a body is delivered, and its connection is dropped', async () => {
  await using server = await keepAliveServer((socket) => socket.write('HTTP/1.1 204 OK\r\nContent-Length: 2\r\n\r\n'))
  await using client = new HttpClient()
  expect(await read(client, server.url)).toMatchObject({ status: 204, headers: [LENGTH], body: '' })
  expect(client.pool.connectionCount).toBe(0)
})

it('half a head behind a response is never joined to the next', async () => {
  await using server = await keepAliveServer((socket) =>
    socket.write(`${CHUNKED}3\r\nown\r\n0\r\n\r\nHTTP/1.1 500 Planted\r\nA: `),
  )
  await using client = new HttpClient()
  await read(client, server.url)
  expect(await read(client, server.url)).toMatchObject({ status: 200, body: 'own' })
})

it('a POST whose reply stops inside its head on a reused connection is not called stale', async () => {
  const replies = [(socket) => socket.write(`${OK}Content-Length: 0\r\n\r\n`), (socket) => socket.end(OK)]
  await using server = await keepAliveServer((socket) => replies.shift()(socket))
  await using client = new HttpClient()
  await send(client, server.url)
  expect(await failureOf(send(client, server.url, { method: 'POST' }))).toMatchObject({ code: 'CONNECTION_CLOSED' })
})

it('a socket that reads far ahead of the parser, as on Deno, meets no limit', async () => {
  const body = Buffer.alloc(5 << 20)
  await using server = await rawServer(() => {
    socket.push(Buffer.from(`${OK}Content-Length: ${body.length}\r\n\r\n`))
    socket.push(body)
  })
  const socket = connect(server.port, '127.0.0.1')
  await using client = new HttpClient({ socketFactory: () => socket })
  expect((await textOf(client, server.url)).length).toBe(body.length)
})

it('a reply reads the same wherever it is cut', async () => {
  let packets = []
  const sockets = []
  // Handed to the client's socket one by one, since the network would join them.
  await using server = await keepAliveServer(async () => {
    const socket = sockets.at(-1)
    for (const packet of packets) {
      if (!socket.destroyed) socket.push(Buffer.from(packet, 'latin1'))
      await nextTurn()
    }
  })
  const socketFactory = () => sockets[sockets.push(connect(server.port, '127.0.0.1')) - 1]
  await using client = new HttpClient({ socketFactory, timeouts: { read: 5000 } })
  function outcome(reply, cuts) {
    const ends = [...new Set([...cuts.map((cut) => cut % reply.length), reply.length])].filter(Boolean)
    packets = ends.sort((a, b) => a - b).map((end, index) => reply.slice(ends[index - 1] ?? 0, end))
    return read(client, server.url).catch(({ code }) => code)
  }
  const replies = [...READABLE.map(([, reply]) => reply), ...MALFORMED]
  const whole = new Map()
  for (const reply of replies) whole.set(reply, await outcome(reply, []))
  const byteByByte = READABLE.map(([, reply]) => [reply, [...Array(reply.length).keys()]])

  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...replies), fc.array(fc.nat(200), { minLength: 1 }), async (reply, cuts) => {
      expect(await outcome(reply, cuts)).toEqual(whole.get(reply))
    }),
    { seed: 13, numRuns: 200, examples: byteByByte },
  )
})
