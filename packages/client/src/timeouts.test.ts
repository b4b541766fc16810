import { once } from 'node:events'
import { createServer } from 'node:net'
import { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { HttpRequest } from '@wirecall/core'
import { expectAllGivenBack, failureOf, gate, optionsFor, PROTOCOLS, send, testOver, textOf } from '@wirecall/testing'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { HttpClient } from './http-client.js'

const never = () => new Promise(() => {})

describe.each(PROTOCOLS)('over %s', (protocol) => {
  const test = testOver(protocol)

  test('the read timeout ends a wait for headers, and says what to raise', async ({ server, client }) => {
    server.enqueue({ fault: 'stall' })
    const error = await failureOf(send(client.with({ timeouts: { read: 50 } }), server.url('/')))
    expect(error).toMatchObject({ kind: 'timeout', timeout: 'read', phase: 'waiting' })
    expect(error.message).toContain('raise timeouts.read')
    expect(client.pool.connectionCount).toBe(0)
  })

  test('the read timeout ends a wait for the body', async ({ server, client }) => {
    server.enqueue({ body: 'abcd', fault: 'stall-during-body' })
    const error = await failureOf(textOf(client, server.url('/'), { timeouts: { read: 500 } }))
    expect(error).toMatchObject({ timeout: 'read', phase: 'reading' })
    expectAllGivenBack(client)
  })

  test('time in which the caller is not reading, or its upload has nothing to send, does not count', async ({
    server,
    client,
  }) => {
    const rest = gate()
    async function* upload() {
      yield 'a'
      await sleep(700)
    }
    async function* download() {
      yield 'b'
      await rest.opened
    }
    server.enqueue({ body: download() })

    const response = await send(client, server.url('/'), {
      method: 'POST',
      body: upload(),
      timeouts: { read: 500, write: 500 },
    })
    await sleep(700)
    rest.open()

    expect(await response.body.text()).toBe('b')
  })

  test('a feed has a read timeout only if one is set', async ({ server }) => {
    await using client = new HttpClient(optionsFor(server, protocol))
    onTestFinished(() => vi.useRealTimers())
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    server.handle(({ path }) => ({
      headers: { 'content-type': `text${path}` },
      body: 'abcd',
      fault: 'stall-during-body',
    }))
    const feeds = []
    for (const [path, timeouts] of [['/event-stream'], ['/x-ndjson'], ['/event-stream', { read: 500 }], ['/plain']]) {
      const source = (await send(client, server.url(path), { timeouts })).body.source()
      await source.read()
      feeds.push(source.read().catch(({ kind }) => kind))
    }
    const [events, lines, timed, plain] = feeds

    await vi.advanceTimersByTimeAsync(10_000)
    expect([await timed, await plain]).toEqual(['timeout', 'timeout'])
    await vi.advanceTimersByTimeAsync(3_600_000)
    vi.useRealTimers()
    client.dispatcher.cancelAll()
    expect([await events, await lines]).toEqual(['canceled', 'canceled'])
  })

  test('the write timeout ends an upload that the server does not take', async ({ server, client }) => {
    server.enqueue({ early: true, fault: 'stall' })
    const init = { method: 'POST', body: Buffer.alloc(64 << 20), timeouts: { write: 100 } }
    expect(await failureOf(send(client, server.url('/'), init))).toMatchObject({ timeout: 'write', phase: 'sending' })
    expectAllGivenBack(client)
  })

  test('the call timeout ends a body that drips', async ({ server, client }) => {
    server.enqueue({ body: 'x'.repeat(2000), throttle: { bytes: 1, intervalMs: 10 } })
    const error = await failureOf(textOf(client, server.url('/'), { timeouts: { call: 700 } }))
    expect(error).toMatchObject({ kind: 'timeout', timeout: 'call', phase: 'reading' })
    expectAllGivenBack(client)
  })

  test('the call timeout includes time in the queue, and the unsent body is closed', async ({ server, client }) => {
    server.enqueue({ fault: 'stall' })
    client.dispatcher.maxRequests = 1
    send(client, server.url('/')).catch(() => {})
    const body = Readable.from(['x'])

    const error = await failureOf(send(client, server.url('/'), { method: 'POST', body, timeouts: { call: 30 } }))

    expect(error).toMatchObject({ timeout: 'call', phase: 'queued' })
    expect([client.dispatcher.queuedCount, body.destroyed]).toEqual([0, true])
  })

  test('a timeout too long for a timer is refused, and the longest does not fire at once', async ({
    server,
    client,
  }) => {
    server.handle(() => ({ delay: 20, body: 'ok' }))
    for (const name of ['connect', 'read', 'write', 'call']) {
      const within = async (milliseconds) => textOf(client, server.url('/'), { timeouts: { [name]: milliseconds } })
      expect(await failureOf(within(2 ** 31))).toMatchObject({ kind: 'usage' })
      expect(await within(2 ** 31 - 1)).toBe('ok')
    }
  })

  test("a chain's timeouts override the request's, which override the client's", async ({ server, client }) => {
    server.handle(() => ({ fault: 'stall' }))
    const patient = client.with({ timeouts: { read: 60_000 } })
    const hasty = patient.with({ interceptors: [(chain) => chain.withTimeouts({ read: 20 }).proceed(chain.request)] })

    expect((await failureOf(send(patient, server.url('/'), { timeouts: { read: 30 } }))).message).toContain('30 ms')
    expect((await failureOf(send(hasty, server.url('/'), { timeouts: { read: 30 } }))).message).toContain('20 ms')
  })

  test.for(['queued', 'resolving', 'connecting', 'waiting', 'reading'])(
    'an abort while %s rejects at once',
    async (phase, { server, client }) => {
      server.handle(() => (phase === 'reading' ? { body: 'abcd', fault: 'stall-during-body' } : { fault: 'stall' }))
      const controller = new AbortController()
      const reason = new Error('left the page')
      const event = {
        queued: 'queueStart',
        resolving: 'dnsStart',
        connecting: 'connectStart',
        waiting: 'requestHeadersEnd',
        reading: 'responseBodyStart',
      }[phase]
      const stuck = client.with({
        timeouts: { connect: 0, read: 0 },
        dns: phase === 'resolving' ? never : () => ['127.0.0.1'],
        socketFactory: phase === 'connecting' ? never : undefined,
        eventListener: { [event]: () => setImmediate(() => controller.abort(reason)) },
      })
      const url = server.url('/').replace('127.0.0.1', 'localhost')
      client.dispatcher.maxRequests = 1
      const ahead = client.newCall(new HttpRequest(server.url('/')))
      if (phase === 'queued') ahead.execute().catch(() => {})

      const error = await failureOf(textOf(stuck, url, { signal: controller.signal }))

      expect(error).toMatchObject({ kind: 'canceled', phase, cause: reason })
      expect(client.dispatcher.queuedCount).toBe(0)
      ahead.cancel()
      await vi.waitFor(() => expectAllGivenBack(client))
    },
  )
})

it('the connect timeout covers DNS, the socket and the TLS handshake, for every call that waits', async () => {
  const sockets = []
  const silent = createServer((socket) => sockets.push(socket.resume().on('error', () => {})))
  await once(silent.listen(0, '127.0.0.1'), 'listening')
  const url = `https://localhost:${silent.address().port}/`
  const base = new HttpClient({ timeouts: { connect: 300 }, dns: () => ['127.0.0.1'] })

  for (const [phase, options] of [
    ['resolving', { dns: never }],
    ['connecting', { socketFactory: never }],
    ['handshaking', {}],
  ]) {
    const client = base.with(options)
    const errors = await Promise.all([1, 2, 3].map(() => failureOf(send(client, url))))
    expect(errors).toMatchObject([{ timeout: 'connect', phase }, { timeout: 'connect' }, { timeout: 'connect' }])
  }

  await vi.waitFor(() => expect(sockets.every((socket) => socket.destroyed)).toBe(true))
  expectAllGivenBack(base)
  silent.close()
})
