import { getEventListeners } from 'node:events'
import { inspect } from 'node:util'
import { HttpRequest, HttpResponse, Tag } from '@wirecall/core'
import { Dispatcher } from '@wirecall/dispatcher'
import {
  captureWarnings,
  expectAllGivenBack,
  failureOf,
  freePort,
  gate,
  PROTOCOLS,
  send,
  testOver,
  textOf,
} from '@wirecall/testing'
import { describe, expect, it, vi } from 'vitest'
import { HttpClient } from './http-client.js'

describe.each([...PROTOCOLS, 'h2c'])('over %s', (protocol) => {
  const test = testOver(protocol)

  test('a response has its status, headers in order, body and times', async ({ server, client }) => {
    server.enqueue({
      status: 201,
      headers: [
        ['set-cookie', 'a=1'],
        ['x-b', 'é'],
        ['set-cookie', 'c=3'],
      ],
      body: 'héllo',
    })
    const before = Date.now()

    const response = await send(client, server.url('/a?b=c'), { headers: { 'x-latin': 'ü' } })

    expect(response).toMatchObject({ status: 201, ok: true, protocol })
    expect(response.headers.getAll('Set-Cookie')).toEqual(['a=1', 'c=3'])
    expect(response.headers.get('x-b')).toBe('é')
    expect(await response.body.text()).toBe('héllo')
    expect(response.sentAt).toBeGreaterThanOrEqual(before)
    expect(response.receivedAt).toBeGreaterThanOrEqual(response.sentAt)
    expect(response.networkResponse.request.headers.get('host')).toBe(`127.0.0.1:${server.port}`)
    expect(server.requests[0]).toMatchObject({
      method: 'GET',
      path: '/a?b=c',
      headers: { 'x-latin': 'ü', 'user-agent': 'wirecall' },
    })
    expectAllGivenBack(client)
  })

  test('every method, with and without a body, keeps the connection', async ({ server, client }) => {
    server.handle(() => ({ body: 'ok' }))
    const calls = [
      ['GET'],
      ['HEAD'],
      ['POST'],
      ['POST', 'x'],
      ['DELETE', 'x'],
      ['OPTIONS'],
      ['PURGE'],
      ['PUT', ''],
      ['GET'],
    ]

    for (const [method, body] of calls) {
      expect(await textOf(client, server.url('/'), { method, body })).toBe(method === 'HEAD' ? '' : 'ok')
    }

    expect(server.requests.map(({ method, text }) => [method, text])).toEqual(
      calls.map(([method, body]) => [method, body ?? '']),
    )
    expect(server.requests[2].headers['content-length']).toBe('0')
    expect(server.connections).toHaveLength(1)
  })

  test('a signed URL is sent byte for byte', async ({ server, client }) => {
    const path = "/a%2Fb/%7e~%zz?sig=%2f%2B+a%3D&q='x'&&empty&b=%"
    server.enqueue({})
    await send(client, server.url(path))
    expect(server.requests[0].path).toBe(path)
  })

  test('a header named __proto__ is plain data', async ({ server, client }) => {
    server.enqueue({ headers: [['__proto__', 'from-server']] })
    const response = await send(client, server.url('/'), { headers: JSON.parse('{"__proto__":"x"}') })
    expect(server.requests[0].rawHeaders).toContain('__proto__')
    expect(response.headers.get('__proto__')).toBe('from-server')
  })

  test('headers of the connection are never passed on as given', async ({ server, client }) => {
    server.enqueue({ body: 'ok' })
    const headers = {
      'transfer-encoding': 'chunked',
      'keep-alive': '5',
      connection: 'keep-alive',
      'content-length': '99',
      'proxy-authorization': 'secret',
    }

    expect(await textOf(client, server.url('/'), { method: 'POST', headers, body: 'abc' })).toBe('ok')

    const seen = server.requests[0].headers
    expect(seen['content-length']).toBe('3')
    for (const name of ['transfer-encoding', 'keep-alive', 'proxy-authorization']) expect(seen).not.toHaveProperty(name)
  })

  test('trailers arrive with the end of the body', async ({ server, client }) => {
    server.enqueue({ body: 'abc', chunked: true, bodyDelay: 20, trailers: { checksum: '42' } })
    const response = await send(client, server.url('/'))
    expect(await response.body.text()).toBe('abc')
    expect(response.trailers.get('checksum')).toBe('42')
  })

  test('100, 102 and 103 are skipped when they arrive unasked', async ({ server, client }) => {
    const informational = [100, 103, 100, 102].map((status) => ({ status }))
    // The wait keeps the real head out of the read that has the others.
    server.enqueue({ informational, delay: 200, body: 'HTTP/1.1 100 in the body' }, { body: 'next' })

    const response = await send(client, server.url('/'))
    expect([response.status, await response.body.text()]).toEqual([200, 'HTTP/1.1 100 in the body'])
    expect(await textOf(client, server.url('/'))).toBe('next')
    expect(server.connections).toHaveLength(1)
  })

  test('endless interim responses and huge headers are limit errors', async ({ server, client }) => {
    server.enqueue({ informational: Array(1001).fill({ status: 102 }) }, { headers: { big: 'x'.repeat(2000) } })
    const strict = client.with({ maxHeaderBytes: 1000 })

    expect(await failureOf(send(client, server.url('/')))).toMatchObject({
      kind: 'limit',
      code: 'TOO_MANY_INTERIM_RESPONSES',
    })
    expect(await failureOf(send(strict, server.url('/')))).toMatchObject({ kind: 'limit', code: 'HEADERS_TOO_LARGE' })
    expectAllGivenBack(client)
  })

  test('a 304 that states the length of the body it leaves out is complete', async ({ server, client }) => {
    server.enqueue({ status: 304, headers: { 'content-length': '10' } })
    expect(await textOf(client, server.url('/'))).toBe('')
  })

  test('application interceptors run once, and network interceptors for each exchange', async ({ server, client }) => {
    server.enqueue({ status: 302, headers: { location: '/b' } }, { body: 'ok' })
    const seen = []
    const spy = (name) => (chain) => {
      seen.push([name, chain.request.target, chain.connection?.protocol, chain.request.headers.has('user-agent')])
      return chain.proceed(chain.request)
    }

    await send(client.with({ interceptors: [spy('app')], networkInterceptors: [spy('net')] }), server.url('/a'))

    expect(seen).toEqual([
      ['app', '/a', undefined, false],
      ['net', '/a', protocol, true],
      ['net', '/b', protocol, true],
    ])
  })

  test('what an interceptor throws passes through, and nothing is lost', async ({ server, client }) => {
    server.handle(() => ({ body: 'abcd', fault: 'stall-during-body' }))
    const thrown = new RangeError('mine')
    const early = () => {
      throw thrown
    }
    const late = (chain) => chain.proceed(chain.request).then(early)

    for (const option of ['interceptors', 'networkInterceptors']) {
      for (const interceptor of [early, late]) {
        expect(await failureOf(send(client.with({ [option]: [interceptor] }), server.url('/')))).toBe(thrown)
        await vi.waitFor(() => expectAllGivenBack(client))
      }
    }
  })

  test('a network interceptor must proceed once, to the same origin', async ({ server, client }) => {
    server.handle(() => ({}))
    const rulebreakers = [
      ({ request }) => new HttpResponse({ request, status: 200 }),
      (chain) => chain.proceed(chain.request).then(() => chain.proceed(chain.request)),
      (chain) => chain.proceed(chain.request.with({ url: 'http://localhost:1/' })),
      () => undefined,
    ]
    for (const interceptor of rulebreakers) {
      const error = await failureOf(send(client.with({ networkInterceptors: [interceptor] }), server.url('/')))
      expect(error).toMatchObject({ kind: 'usage' })
      expectAllGivenBack(client)
    }
  })

  test('a cancel frees the slot and connection of a network interceptor that hangs', async ({ server, client }) => {
    const entered = gate()
    const forever = () => new Promise(() => entered.open())
    const call = client.with({ networkInterceptors: [forever] }).newCall(new HttpRequest(server.url('/')))
    const failure = failureOf(call.execute())
    await entered.opened

    call.cancel()

    expect(await failure).toMatchObject({ kind: 'canceled' })
    await vi.waitFor(() => expectAllGivenBack(client))
  })

  test('one signal serves a thousand calls at once, and is left as it was', async ({ server, client }) => {
    server.handle(() => ({ body: 'ok' }))
    const { signal } = new AbortController()
    const warnings = captureWarnings()

    await Promise.all(Array.from({ length: 1000 }, () => textOf(client, server.url('/'), { signal })))

    warnings.stop()
    expect(warnings.messages).toEqual([])
    expect(getEventListeners(signal, 'abort')).toEqual([])
  })

  test('calls can be canceled by tag, queued or running', async ({ server, client }) => {
    const Screen = new Tag('screen')
    const release = gate()
    server.handle(() => ({ until: release.opened, body: 'ok' }))
    client.dispatcher.maxRequests = 2
    const outcomes = ['a', 'b', 'a', 'b'].map((name) =>
      textOf(client, server.url('/'), { tags: [Screen.of(name)] }).catch(({ kind }) => kind),
    )
    await server.takeRequest()

    client.dispatcher.cancel(Screen, 'a')
    release.open()

    expect(await Promise.all(outcomes)).toEqual(['canceled', 'ok', 'canceled', 'ok'])
  })

  test('close() lets calls finish, refuses new ones and closes the connections', async ({ server, client }) => {
    const release = gate()
    server.enqueue({ until: release.opened, body: 'abcd', throttle: { bytes: 1, intervalMs: 5 } })
    const text = textOf(client, server.url('/'))
    await server.takeRequest()

    const closed = client.close()
    expect(await failureOf(send(client, server.url('/')))).toMatchObject({ kind: 'usage', code: 'CLIENT_CLOSED' })
    release.open()
    await closed

    expect(client.pool.connectionCount).toBe(0)
    expect(await text).toBe('abcd')
    await server.connections[0].closed
  })

  test('with() shares the pool and the dispatcher', async ({ server, client }) => {
    server.handle(() => ({}))
    const derived = client.with({ userAgent: 'mine/1', timeouts: { call: 5000 } })

    await send(client, server.url('/'))
    await send(derived, server.url('/'))

    expect(derived.dispatcher).toBe(client.dispatcher)
    expect(server.requests.map((request) => [request.connection, request.headers['user-agent']])).toEqual([
      [0, 'wirecall'],
      [0, 'mine/1'],
    ])
  })
})

describe('failures', () => {
  it('a refused connection names the call, the phase and the caller, and no secret', async () => {
    const port = await freePort()
    async function loadInvoices() {
      await new HttpClient()
        .newCall(new HttpRequest(`http://user:hunter2@127.0.0.1:${port}/a?api_key=hunter2`))
        .execute()
    }

    const error = await failureOf(loadInvoices())

    expect(error).toMatchObject({ kind: 'network', code: 'ECONNREFUSED', phase: 'connecting', unprocessed: true })
    expect(error.message).toBe(
      `GET http://***@127.0.0.1:${port}/a?api_key=*** failed while connecting: the connection was refused. Check that the server is running on that port (ECONNREFUSED)`,
    )
    expect(error.stack).toContain('loadInvoices')
    expect(inspect(error, { depth: 9 }) + JSON.stringify(error)).not.toContain('hunter2')
  })

  it('an unknown host says to check its spelling', async () => {
    const dns = () => Promise.reject(Object.assign(new Error('getaddrinfo ENOTFOUND'), { code: 'ENOTFOUND' }))
    const error = await failureOf(send(new HttpClient({ dns, proxy: false }), 'http://missing.test/'))
    expect(error).toMatchObject({ kind: 'network', code: 'ENOTFOUND', phase: 'resolving' })
    expect(error.message).toContain('Check its spelling')
  })

  it.each([
    [{ timeout: 5 }, 'has no option "timeout"'],
    [{ timeouts: { read: 2 ** 31 } }, 'timeouts.read must be'],
    [{ timeouts: { call: -1 } }, 'timeouts.call must be'],
    [{ protocols: ['h3'] }, 'protocols must list'],
    [{ interceptors: [null] }, 'interceptors[0] must be a function'],
    [{ proxy: 'ftp://user:hunter2@127.0.0.1' }, 'proxy must be an http://, https:// or socks5:// URL'],
    [{ tls: { ca: './ca.pem' } }, 'not a path'],
    [{ tls: { rejectUnauthorized: false } }, 'has no option'],
    [{ tls: { cert: 'x', key: 'y' } }, 'cannot be used'],
    [{ tls: { pins: { 'https://a.test': [`sha256/${'A'.repeat(43)}=`] } } }, 'must be a host'],
    [{ tls: { pins: { 'a.test': ['abc'] } } }, 'needs a list of pins'],
    [{ addressGuard: { allow: ['10.0.0.0/33'] } }, 'addressGuard must be'],
  ])('the options %j are refused at once', (options, message) => {
    expect(() => new HttpClient(options)).toThrow(
      expect.objectContaining({ kind: 'usage', message: expect.stringContaining(message) }),
    )
  })

  it('a client shows no secret when it is logged', () => {
    const client = new HttpClient({ dispatcher: new Dispatcher(), proxy: 'http://user:hunter2@127.0.0.1:1' })
    expect(inspect(client, { depth: 9 }) + JSON.stringify(client)).not.toContain('hunter2')
  })
})
