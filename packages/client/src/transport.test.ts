import { HttpCache } from '@wirecall/cache'
import { CookieStore } from '@wirecall/cookies'
import { HttpResponse } from '@wirecall/core'
import { processHooks } from '@wirecall/core/internal'
import { fetchTransport, fromFetch } from '@wirecall/fetch'
import { expectAllGivenBack, failureOf, send, test, textOf } from '@wirecall/testing'
import { expect, onTestFinished, vi } from 'vitest'
import { HttpClient } from './index.js'

const answering = (body) => ({ name: 'fixed', send: ({ request }) => new HttpResponse({ request, status: 200, body }) })

test('redirects, cookies, the cache and both kinds of interceptor run above a transport', async ({ server }) => {
  server.enqueue(
    { status: 302, headers: { location: '/b', 'set-cookie': 'a=1' } },
    { headers: { 'cache-control': 'max-age=60' }, body: 'ok' },
  )
  const adding = (name) => (chain) => chain.proceed(chain.request.withHeader(name, '1'))
  await using client = new HttpClient({
    transport: fetchTransport(),
    cookieJar: new CookieStore(),
    cache: new HttpCache(),
    interceptors: [adding('x-app')],
    networkInterceptors: [adding('x-net')],
  })

  expect([await textOf(client, server.url('/a')), await textOf(client, server.url('/b'))]).toEqual(['ok', 'ok'])
  expect(server.requests).toHaveLength(2)
  expect(server.requests[1].headers).toMatchObject({ cookie: 'a=1', 'x-app': '1', 'x-net': '1' })
  expect(client.pool.connectionCount).toBe(0)
})

test('fetch is looked up for each exchange, and gets no credential in its URL or for a proxy', async () => {
  const client = new HttpClient({ transport: fetchTransport() })
  const stub = vi.fn(async () => new Response('stub'))
  vi.stubGlobal('fetch', stub)
  onTestFinished(() => vi.unstubAllGlobals())

  expect(await textOf(client, 'http://u:p@127.0.0.1/a', { headers: { 'proxy-authorization': 'x' } })).toBe('stub')

  const [url, { headers }] = stub.mock.calls[0]
  const { authorization, 'proxy-authorization': forProxy } = Object.fromEntries(headers)
  expect([url, authorization, forProxy]).toEqual(['http://127.0.0.1/a', 'Basic dTpw', undefined])
})

test.for([
  ['addressGuard', { addressGuard: true }],
  ['proxy', { proxy: 'http://127.0.0.1:1' }],
  ['tls.pins', { tls: { pins: { 'a.test': [`sha256/${'A'.repeat(43)}=`] } } }],
])('a transport that cannot honour %s is refused', ([name, options]) => {
  expect(() => new HttpClient(options).with({ transport: fetchTransport() })).toThrow(`cannot honour ${name}`)
  expect(new HttpClient({ ...options, transport: { ...answering(''), honoursConnectionOptions: true } })).toBeDefined()
})

test("a transport that proceeds uses the client's own connections", async ({ server, client }) => {
  server.enqueue({ body: 'real' })
  const networkInterceptor = vi.fn((chain) => chain.proceed(chain.request))
  const transport = { name: 'passing', send: (chain) => chain.proceed(chain.request) }

  expect(await textOf(client.with({ transport, networkInterceptors: [networkInterceptor] }), server.url())).toBe('real')
  expect([networkInterceptor.mock.calls.length, client.pool.idleConnectionCount]).toEqual([1, 1])
})

test("the process's transport covers clients that were made before it", async ({ server, client }) => {
  const clients = [client, client.with({ transport: answering('own') }), fromFetch()]
  processHooks().transport = answering('override')
  onTestFinished(() => {
    processHooks().transport = undefined
  })

  expect(await Promise.all(clients.map((one) => textOf(one, server.url())))).toEqual(Array(3).fill('override'))
  expect(server.connections).toEqual([])
})

test.for([{ fault: 'stall' }, { body: 'abcd', fault: 'stall-during-body' }])(
  'a read timeout that was set ends $fault through fetch',
  async (answer, { server }) => {
    server.enqueue(answer)
    const client = new HttpClient({ transport: fetchTransport(), timeouts: { read: 300 } })

    expect(await failureOf(textOf(client, server.url()))).toMatchObject({ code: 'READ_TIMEOUT' })
    expect(await (await server.takeRequest()).aborted).toBe(true)
    expectAllGivenBack(client)
  },
)

test('a transport that hangs keeps no slot after a timeout, and one that returns nothing is named', async () => {
  const hanging = new HttpClient({ transport: { name: 'a', send: () => new Promise(() => {}) }, timeouts: { call: 5 } })
  const silent = new HttpClient({ transport: { name: 'silent', send() {} } })

  expect(await failureOf(send(hanging, 'http://127.0.0.1'))).toMatchObject({ timeout: 'call' })
  expect((await failureOf(send(silent, 'http://127.0.0.1'))).message).toContain('transport silent returned no')
  expectAllGivenBack(hanging)
})
