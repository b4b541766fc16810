import { scheduler } from 'node:timers/promises'
import { HttpClient } from '@wirecall/client'
import { MockServer } from '@wirecall/mock-server'
import { buildScript, failureOf, optionsFor, PROTOCOLS, send, testOver, textOf } from '@wirecall/testing'
import { afterAll, afterEach, describe, expect, it, vi } from 'vitest'

const script = await buildScript(new URL('./real-time.fixture.ts', import.meta.url))
afterAll(() => script.remove())
afterEach(() => vi.useRealTimers())

describe.each(PROTOCOLS)('over %s', (protocol) => {
  const test = testOver(protocol)

  test('bytes move while fake time stands still', async ({ server }) => {
    server.handle(({ method, body }) => ({ body: method === 'GET' ? Buffer.alloc(1 << 20) : body }))
    await using client = new HttpClient(optionsFor(server, protocol))
    vi.useFakeTimers()

    const lengths = []
    for (const init of [{}, {}, { method: 'POST', body: Buffer.alloc(200_000) }, {}]) {
      lengths.push((await textOf(client, server.url('/'), init)).length)
    }

    expect([lengths, server.connections.length]).toEqual([[1 << 20, 1 << 20, 200_000, 1 << 20], 1])
    vi.useRealTimers()
  })

  test.for([
    ['connect', { dns: () => new Promise(() => {}) }, {}],
    ['read', {}, {}],
    ['write', {}, { method: 'POST', body: Buffer.alloc(32 << 20) }],
  ])(
    'fake time fires the %s timeout, and real time does so afterwards',
    async ([timeout, options, init], { server }) => {
      server.enqueue({ early: true, fault: 'stall' }, { early: true, fault: 'stall' })
      await using client = new HttpClient({ ...optionsFor(server, protocol), dns: () => ['127.0.0.1'], ...options })
      const url = server.url('/').replace('127.0.0.1', 'localhost')
      vi.useFakeTimers()

      let error = null
      failureOf(send(client, url, init)).then((failure) => (error = failure))
      if (timeout !== 'connect') await server.takeRequest()
      // An upload is between two writes at times, and no timeout runs then.
      while (!error) await scheduler.yield().then(() => vi.advanceTimersByTime(10_000))
      vi.useRealTimers()

      expect(error).toMatchObject({ timeout, message: expect.stringContaining('10000 ms') })
      expect(await failureOf(send(client, url, { ...init, timeouts: { [timeout]: 30 } }))).toMatchObject({ timeout })
    },
  )

  it("all of that holds when node:test's fakes were there first", async () => {
    await using server = await MockServer.start({ protocol, tls: true })
    server.handle(({ path, body }) => (path === '/echo' ? { body } : { fault: 'stall' }))
    const url = `https://localhost:${server.port}/`

    const { stdout } = await script.run([JSON.stringify({ url, ca: server.ca, protocol })])

    expect(JSON.parse(stdout)).toEqual([0, 0, 200_000, 'READ_TIMEOUT', 'READ_TIMEOUT'])
  })
})
