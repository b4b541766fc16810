import { setTimeout as sleep } from 'node:timers/promises'
import { inspect } from 'node:util'
import { HttpClient } from '@wirecall/client'
import { failureOf, gate, send, test, textOf } from '@wirecall/testing'
import { expect, it } from 'vitest'
import { rawServer } from '../raw-server.fixture.js'

test('a body with no framing ends at the close', async ({ server, client }) => {
  server.enqueue({ raw: 'HTTP/1.0 200 Fine\r\n\r\nall of it' })
  const response = await send(client, server.url('/'))
  expect([response.message, await response.body.text()]).toEqual(['Fine', 'all of it'])
})

it.each([0, 30])('a body with no framing that is cut by a reset %i ms later is an error', async (delay) => {
  await using server = await rawServer(async (socket) => {
    await new Promise((resolve) => socket.write('HTTP/1.1 200 OK\r\n\r\nhalf', resolve))
    if (delay) await sleep(delay)
    socket.resetAndDestroy()
  })
  expect(await failureOf(textOf(new HttpClient(), server.url))).toMatchObject({ kind: 'network' })
})

it('an answer is delivered when the reset behind it fails the next write first', async () => {
  const heard = gate()
  await using server = await rawServer(heard.open)
  async function* body() {
    await heard.opened
    server.sockets[0].write('HTTP/1.1 413 Too Large\r\ncontent-length: 2\r\n\r\nno')
    server.sockets[0].resetAndDestroy()
    yield 'more'
  }
  expect(await textOf(new HttpClient(), server.url, { method: 'POST', body: body() })).toBe('no')
})

it('a 100 is skipped when it arrives a byte at a time', async () => {
  await using server = await rawServer(async (socket) => {
    for (const byte of 'HTTP/1.1 100 Go\r\n\r\nHTTP/1.1 100 On\r\na: b\r\n\r\n') {
      socket.write(byte)
      await sleep(1)
    }
    socket.end('HTTP/1.1 200 OK\r\ncontent-length: 2\r\n\r\nok')
  })
  expect(await textOf(new HttpClient(), server.url)).toBe('ok')
})

test.for([
  'SSH-2.0-OpenSSH\r\nset-cookie: hunter2\r\n\r\n',
  'HTTP/1.1 200 OK\r\nbad\0name: 1\r\nset-cookie: hunter2\r\n\r\n',
  'HTTP/1.1 200 OK\r\ncontent-length: 1\r\ntransfer-encoding: chunked\r\n\r\n',
  'HTTP/1.1 099 Low\r\n\r\n',
  'HTTP/1.1 101 Unasked\r\nconnection: upgrade\r\nupgrade: x\r\n\r\n',
])('the reply %j is a network error', async (raw, { server, client }) => {
  server.enqueue({ raw })
  const error = await failureOf(textOf(client, server.url('/')))
  expect(error).toMatchObject({ kind: 'network' })
  expect(inspect(error, { depth: 9 })).not.toContain('hunter2')
})

test('a malformed reply on a reused connection is not a reason to send again', async ({ server, client }) => {
  server.enqueue({}, { raw: 'nonsense\r\n\r\n' }, {})
  await send(client, server.url('/'))
  expect(await failureOf(send(client, server.url('/')))).toMatchObject({ code: 'PROTOCOL_ERROR', permanent: true })
})

it("bytes after a response are never taken for the next call's response", async () => {
  const reply = (body) => `HTTP/1.1 200 OK\r\ncontent-length: ${body.length}\r\n\r\n${body}`
  await using server = await rawServer((socket) => socket.write(reply('own') + reply('planted')))
  const client = new HttpClient()
  expect([await textOf(client, server.url), await textOf(client, server.url)]).toEqual(['own', 'own'])
})

it('a POST moves to a new connection if the pooled one closes before anything is written', async () => {
  await using server = await rawServer((socket) => socket.write('HTTP/1.1 200 OK\r\ncontent-length: 2\r\n\r\nok'))
  const client = new HttpClient()
  await send(client, server.url)
  const closeFirst = async (chain) => {
    server.sockets[0].end()
    while (server.sockets.length === 1 && client.pool.connectionCount > 0) await sleep(5)
    return chain.proceed(chain.request)
  }

  expect(
    await textOf(client.with({ networkInterceptors: [closeFirst] }), server.url, { method: 'POST', body: 'x' }),
  ).toBe('ok')
  expect(server.sockets).toHaveLength(2)
})

test("a listener may start a call from inside another's response", async ({ server, client }) => {
  server.handle(() => ({ body: 'ok' }))
  await Promise.all([send(client, server.url('/')), send(client, server.url('/'))])
  const inner = []
  const eventListener = {
    responseHeadersEnd() {
      inner.push(textOf(client, server.url('/')))
    },
  }

  expect([await textOf(client.with({ eventListener }), server.url('/')), await inner[0]]).toEqual(['ok', 'ok'])
})

test('a 101 hands over the socket, with what came behind the headers', async ({ server, client }) => {
  const headers = { connection: 'upgrade', upgrade: 'echo' }
  server.enqueue({ headers, upgrade: (socket) => socket.end('hello') })

  const { status, socket } = await send(client, server.url('/'), { headers })

  expect([status, client.pool.connectionCount, client.dispatcher.runningCount]).toEqual([101, 0, 0])
  expect(Buffer.concat(await socket.toArray()).toString()).toBe('hello')
})
