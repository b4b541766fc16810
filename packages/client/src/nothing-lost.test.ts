import { AsyncLocalStorage } from 'node:async_hooks'
import { HttpCache } from '@wirecall/cache'
import { HttpRequest, HttpResponse } from '@wirecall/core'
import { Dispatcher } from '@wirecall/dispatcher'
import { MockServer } from '@wirecall/mock-server'
import {
  captureWarnings,
  expectAllGivenBack,
  failureOf,
  PROTOCOLS,
  runScript,
  send,
  testOver,
  textOf,
} from '@wirecall/testing'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { HttpClient } from './index.js'

const STALLED = { body: 'abcd', fault: 'stall-during-body' }

describe.each(PROTOCOLS)('over %s', (protocol) => {
  const test = testOver(protocol)

  test('headers that give a request its meaning follow a 307 to another origin', async ({ server, client }) => {
    await using other = await MockServer.start()
    server.enqueue({ status: 307, headers: { location: other.url() } })
    other.enqueue({})
    const headers = {
      'if-match': '"1"',
      'if-none-match': '"2"',
      'if-unmodified-since': 'Sun, 06 Nov 1994 08:49:37 GMT',
      'content-range': 'bytes 0-0/2',
      'content-digest': 'sha-256=:AA==:',
      'idempotency-key': 'k',
      'x-http-method-override': 'PATCH',
      overwrite: 'F',
    }

    await textOf(client.with({ protocols: ['h2', 'http/1.1'] }), server.url(), {
      method: 'PUT',
      body: 'x',
      headers: { ...headers, 'x-odd': 'secret' },
    })

    expect(other.requests[0].headers).toMatchObject(headers)
    expect(other.requests[0].headers['x-odd']).toBeUndefined()
  })

  test('the GET after a 303 has neither the conditions nor the method of the write', async ({ server, client }) => {
    server.enqueue({ status: 303, headers: { location: '/done' } }, {})
    const headers = { 'if-match': '"1"', 'x-http-method-override': 'DELETE', accept: 'a/b' }

    await textOf(client, server.url(), { method: 'POST', headers })

    expect(Object.keys(headers).filter((name) => name in server.requests[1].headers)).toEqual(['accept'])
  })

  test.for(['multipart/form-data', 'Multipart/Form-Data; boundary=stale', 'multipart/related; type="a/b"'])(
    'a form sent as %s gets its boundary',
    async (type, { server, client }) => {
      server.enqueue({})
      const body = new FormData()
      body.set('a', '1')

      await textOf(client, server.url(), { method: 'POST', body, headers: { 'content-type': type } })

      const { headers, text } = server.requests[0]
      const boundary = text.slice(2, text.indexOf('\r'))
      expect(headers['content-type']).toBe(`${type.replace('; boundary=stale', '')}; boundary=${boundary}`)
    },
  )

  test.for([
    ['proceeds again', 'interceptors', (chain) => chain.proceed(chain.request)],
    ['answers by itself', 'interceptors', ({ request }) => new HttpResponse({ request, status: 200, body: 'ok' })],
    [
      'is a network one',
      'networkInterceptors',
      ({ request }) => new HttpResponse({ request, status: 200, body: 'ok' }),
    ],
  ])('a response left open by an interceptor that %s is freed', async ([, option, next], { server, client }) => {
    server.enqueue(STALLED, { body: 'ok' })
    const kept = []
    const interceptor = async (chain) => {
      kept.push(await chain.withTimeouts({ call: 60_000 }).proceed(chain.request))
      return next(chain)
    }

    expect(await textOf(client.with({ [option]: [interceptor] }), server.url())).toBe('ok')

    expectAllGivenBack(client)
    expect([await server.requests[0].aborted, kept[0].body.isUsed]).toEqual([true, true])
  })

  test('a response that an interceptor reads later, or in the background, is left to it', async ({
    server,
    client,
  }) => {
    server.handle(({ path }) => ({ body: [path], bodyDelay: 5 }))
    let background = Promise.resolve('')
    const joining = async (chain) => {
      const get = (path) => chain.proceed(chain.request.with({ url: server.url(path) }))
      const [first, second] = [await get('/a'), await get('/b')]
      background = (await get('/c')).body.text()
      async function* both() {
        yield* first.body
        yield* second.body
      }
      return new HttpResponse({ request: chain.request, status: 200, body: both() })
    }

    expect([await textOf(client.with({ interceptors: [joining] }), server.url()), await background]).toEqual([
      '/a/b',
      '/c',
    ])
  })

  test("listeners run in their own call's context, on a reused connection and after the queue", async ({
    server,
    client,
  }) => {
    server.handle(({ path }) => (path === '/stalled' ? STALLED : { body: ['a', 'b'] }))
    const storage = new AsyncLocalStorage()
    const seen = []
    const note = (name, path) => seen.push({ name, isOwn: storage.getStore() === path })
    const eventListener = new Proxy({}, { get: (_target, name) => (call) => note(name, call.request.target) })
    const watchCancel = (chain) => {
      chain.cancellation.onCancel(() => note('onCancel', chain.request.target))
      return chain.proceed(chain.request)
    }
    const narrow = client.with({
      eventListener,
      interceptors: [watchCancel],
      dispatcher: new Dispatcher({ maxRequests: 1 }),
    })
    const start = (path) =>
      storage.run(path, () => send(narrow, server.url(path), { onDownloadProgress: () => note('progress', path) }))

    await Promise.all(['/1', '/2', '/3'].map(async (path) => (await start(path)).body.text()))
    await start('/stalled')
    narrow.dispatcher.cancelAll()
    storage.disable()

    expect(seen.map(({ name }) => name)).toEqual(
      expect.arrayContaining(['queueEnd', 'responseHeadersStart', 'progress', 'callEnd', 'canceled', 'onCancel']),
    )
    expect(seen.filter(({ isOwn }) => !isOwn)).toEqual([])
  })
})

it('a body in 16-byte chunks reaches its limit within a small heap', async () => {
  const { stdout } = await runScript(new URL('./tiny-chunks.fixture.ts', import.meta.url), [], {
    NODE_OPTIONS: '--max-old-space-size=32',
  })
  expect(stdout).toBe('BODY_TOO_LARGE\n8388608\n')
})

it('a body from the package form-data is refused with the fix', () => {
  const body = { [Symbol.toStringTag]: 'FormData', getBoundary: () => 'b', pipe() {} }
  expect(() => new HttpRequest('http://a.test', { method: 'POST', body })).toThrow('Use the built-in FormData')
})

it('what was fetched without verification is not served from the cache to a client that verifies', async () => {
  await using server = await MockServer.start({ protocol: 'h2' })
  server.enqueue({ headers: { 'cache-control': 'public, max-age=60' }, body: 'unverified' })
  await using verifying = new HttpClient({ cache: new HttpCache() })
  const warnings = captureWarnings()
  const text = await textOf(verifying.with({ tls: { insecureHosts: ['127.0.0.1'] } }), server.url()).finally(
    warnings.stop,
  )

  expect(text).toBe('unverified')
  expect(await failureOf(send(verifying, server.url()))).toMatchObject({ kind: 'network', permanent: true })
})

testOver('http/1.1')('an unread body gives up its slot while fake time stands still', async ({ server, client }) => {
  server.enqueue(STALLED, { body: 'next' })
  const narrow = client.with({ dispatcher: new Dispatcher({ maxRequests: 1 }) })
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())

  await using _unread = await send(narrow, server.url())

  expect(await textOf(narrow, server.url())).toBe('next')
})
