import { Readable } from 'node:stream'
import { Credentials } from '@wirecall/core'
import { MockServer } from '@wirecall/mock-server'
import { expectAllGivenBack, failureOf, PROTOCOLS, send, testOver, textOf } from '@wirecall/testing'
import { describe, expect, it } from 'vitest'
import { HttpClient } from './http-client.js'

const to = (location, status = 302) => ({ status, headers: { location } })
const secrets = { authorization: 'Bearer s', cookie: 'a=s', 'x-custom': 's', accept: 'text/plain' }
const withToken = (response) => response.request.withHeader('authorization', 'Bearer fresh')

describe.each(PROTOCOLS)('over %s', (protocol) => {
  const test = testOver(protocol)

  test.for([
    [301, 'POST', 'GET'],
    [302, 'POST', 'GET'],
    [302, 'PUT', 'PUT'],
    [303, 'POST', 'GET'],
    [303, 'PUT', 'GET'],
    [307, 'POST', 'POST'],
    [308, 'POST', 'POST'],
  ])(
    'a %i after %s is followed with %s, and the body goes with the method',
    async ([status, method, next], { server, client }) => {
      server.enqueue(to('/done', status), { body: 'ok' })

      const response = await send(client, server.url('/'), { method, body: 'x', headers: { 'content-language': 'en' } })

      const { headers, ...second } = server.requests[1]
      expect(second).toMatchObject({ method: next, path: '/done', text: next === 'GET' ? '' : 'x' })
      expect(Object.keys(headers).filter((name) => name.startsWith('content-'))).toHaveLength(next === 'GET' ? 0 : 3)
      expect([response.request.href, response.priorResponse.status]).toEqual([server.url('/done'), status])
    },
  )

  test('a 303 after HEAD stays HEAD', async ({ server, client }) => {
    server.enqueue(to('/b', 303), {})
    await send(client, server.url('/'), { method: 'HEAD' })
    expect(server.requests[1].method).toBe('HEAD')
  })

  test.for([
    ['../c?x=1#top', '/c?x=1'],
    ["?sig='a'%2f", "/a/b?sig='a'%2f"],
    [Buffer.from('/café/à%20b').toString('latin1'), '/caf%C3%A9/%C3%A0%20b'],
  ])('Location %s is resolved and escaped once', async ([location, path], { server, client }) => {
    server.enqueue(to(location), {})
    await send(client, server.url('/a/b'))
    expect(server.requests[1].path).toBe(path)
  })

  test.for(['file:///no-such-file', 'unix:/no-such.sock', 'http://['])(
    'a redirect to %s is not followed',
    async (location, { server, client }) => {
      server.enqueue(to(location))
      expect((await send(client, server.url('/'))).status).toBe(302)
    },
  )

  test('a loop ends in a limit error after 20 follow-ups', async ({ server, client }) => {
    server.handle(() => to('/'))
    expect(await failureOf(send(client, server.url('/')))).toMatchObject({ kind: 'limit', code: 'TOO_MANY_FOLLOW_UPS' })
    expect(server.requests).toHaveLength(21)
    expectAllGivenBack(client)
  })

  test('redirects can be turned off for a client or a request', async ({ server, client }) => {
    server.handle(() => to('/b'))
    expect((await send(client.with({ followRedirects: false }), server.url('/'))).status).toBe(302)
    expect((await send(client, server.url('/'), { followRedirects: false })).status).toBe(302)
  })

  test('another origin gets only harmless headers, and no answer to its 401', async ({ server, client }) => {
    await using other = await MockServer.start({ protocol })
    server.enqueue(to('/same'), to(other.url('/')))
    other.enqueue({ status: 401 })

    const response = await send(client.with({ authenticator: withToken }), server.url('/'), { headers: secrets })

    expect(response.status).toBe(401)
    expect(server.requests[1].headers).toMatchObject(secrets)
    expect(other.requests).toHaveLength(1)
    const names = Object.keys(other.requests[0].headers).filter((name) => name !== 'connection')
    expect(names.sort()).toEqual(['accept', 'accept-encoding', 'host', 'user-agent'])
  })

  test('headers can be listed to follow to any origin, or to named ones', async ({ server, client }) => {
    await using other = await MockServer.start({ protocol })
    server.enqueue(to(other.url('/')))
    other.enqueue({})
    const origins = [new URL(other.url('/')).origin]
    const tags = [
      Credentials.of([
        { in: 'header', name: 'Authorization', origins },
        { in: 'header', name: 'cookie', origins: ['http://localhost:1'] },
      ]),
    ]

    await send(client.with({ crossOriginHeaders: ['X-Custom'] }), server.url('/'), { headers: secrets, tags })

    expect(other.requests[0].headers).toMatchObject({ authorization: 'Bearer s', 'x-custom': 's' })
    expect(other.requests[0].headers).not.toHaveProperty('cookie')
  })

  test("a URL's password is sent as Basic, and stays behind on a redirect", async ({ server, client }) => {
    await using other = await MockServer.start({ protocol })
    server.enqueue(to(other.url('/')))
    other.enqueue({})

    await send(client, server.url('/').replace('//', '//user:p%40ss@'))

    expect(server.requests[0].headers.authorization).toBe(`Basic ${btoa('user:p@ss')}`)
    expect(other.requests[0].headers).not.toHaveProperty('authorization')
  })

  test('a 307 or 401 is delivered when the body is a spent stream', async ({ server, client }) => {
    server.enqueue(to('/b', 307), { status: 401 })
    for (const status of [307, 401]) {
      const init = { method: 'POST', body: Readable.from(['x']) }
      expect((await send(client.with({ authenticator: withToken }), server.url('/'), init)).status).toBe(status)
    }
    expect(server.requests).toHaveLength(2)
  })

  test('an authenticator may use the same client while the only slot holds its 401', async ({ server, client }) => {
    server.enqueue({ status: 401, body: 'abcd', fault: 'stall-during-body' }, { body: 'token' }, { body: 'ok' })
    client.dispatcher.maxRequests = 1
    const authenticator = async ({ request }) =>
      request.withHeader('authorization', await textOf(client, server.url('/token')))

    expect(await textOf(client.with({ authenticator }), server.url('/'))).toBe('ok')
    expect(server.requests[2].headers.authorization).toBe('token')
  })

  test("an origin's 407 is not answered with the proxy's credentials", async ({ server, client }) => {
    server.enqueue({ status: 407 })
    expect((await send(client.with({ proxyAuthenticator: withToken }), server.url('/'))).status).toBe(407)
  })

  test.for([
    [{ status: 408 }, 2],
    [{ status: 408, headers: { 'retry-after': '1' } }, 1],
    [{ status: 503, headers: { 'retry-after': '0' } }, 2],
    [{ status: 503 }, 1],
  ])('%j is sent %i time(s)', async ([answer, count], { server, client }) => {
    server.handle(() => answer)
    expect((await send(client, server.url('/'))).status).toBe(answer.status)
    expect(server.requests).toHaveLength(count)
  })

  test('a GET recovers unseen when a reused connection dies before any reply', async ({ server, client }) => {
    server.enqueue({}, { fault: 'drop-before-response' }, { body: 'ok' })
    await send(client, server.url('/'))
    expect(await textOf(client, server.url('/'))).toBe('ok')
    expect(server.requests.map((request) => request.connection)).toEqual([0, 0, 1])
  })

  test('a POST that may have arrived is never sent twice', async ({ server, client }) => {
    server.enqueue({}, { fault: 'drop-before-response' }, {})
    await send(client, server.url('/'))

    const error = await failureOf(send(client, server.url('/'), { method: 'POST', body: 'pay' }))

    expect(error).toMatchObject({ kind: 'network', code: 'STALE_CONNECTION', unprocessed: false })
    expect(server.requests).toHaveLength(2)
    expectAllGivenBack(client)
  })

  test('a GET is not sent again when a new connection dies, and the earlier failure is attached', async ({
    server,
    client,
  }) => {
    server.enqueue({}, { fault: 'drop-before-response' }, { fault: 'drop-before-response' }, {})
    await send(client, server.url('/'))

    const error = await failureOf(send(client, server.url('/')))

    expect(error).toMatchObject({ kind: 'network', phase: 'waiting', earlier: [{ code: 'STALE_CONNECTION' }] })
    expect(server.requests).toHaveLength(3)
  })
})

it('http to https on one host keeps every header, and the way back keeps none', async () => {
  await using plain = await MockServer.start()
  await using secure = await MockServer.start({ tls: true })
  await using client = new HttpClient({ tls: { ca: secure.ca } })
  plain.enqueue(to(secure.url('/')), {}, to(secure.url('/')))
  secure.enqueue(to(plain.url('/')))

  await send(client, plain.url('/'), { headers: secrets })

  expect(secure.requests[0].headers).toMatchObject(secrets)
  expect(plain.requests[1].headers).not.toHaveProperty('authorization')
  expect((await send(client.with({ followSchemeRedirects: false }), plain.url('/'))).status).toBe(302)
})
