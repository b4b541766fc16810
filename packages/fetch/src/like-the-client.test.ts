import { gzipSync } from 'node:zlib'
import { tokenAuth } from '@wirecall/auth'
import { HttpClient } from '@wirecall/client'
import { HttpResponse } from '@wirecall/core'
import { DefaultTimeouts } from '@wirecall/core/internal'
import { MockServer } from '@wirecall/mock-server'
import { retry } from '@wirecall/retry'
import { failureOf, freePort, send, test, textOf } from '@wirecall/testing'
import { describe, expect, onTestFinished, vi } from 'vitest'
import { fetchTransport, fromFetch, toFetch } from './index.js'

const POST = { method: 'POST', body: 'x' }
const seenBy = (server) => server.requests.map(({ method, path, text }) => `${method} ${path} ${text}`.trim())
const auth = () => tokenAuth({ token: 'old', refresh: () => ({ accessToken: 'new' }) })

describe.each([
  ['HttpClient', (options) => new HttpClient(options)],
  ['fromFetch', (options) => fromFetch(fetch, options)],
  ['fetchTransport', (options) => new HttpClient({ ...options, transport: fetchTransport() })],
])('%s', (_name, makeClient) => {
  test('repeats only the GET when a 401 follows a 303', async ({ server }) => {
    server.enqueue({ status: 303, headers: { location: '/done' } }, { status: 401 }, { body: 'ok' })

    expect(await textOf(makeClient({ interceptors: [auth()] }), server.url('/'), POST)).toBe('ok')
    expect(seenBy(server)).toEqual(['POST / x', 'GET /done', 'GET /done'])
  })

  test('keeps a POST and its conditions through a 307, and leaves its credentials behind', async ({ server }) => {
    await using other = await MockServer.start()
    server.enqueue({ status: 307, headers: { location: other.url('/b') } })
    other.enqueue({})

    await textOf(makeClient(), server.url(), {
      ...POST,
      headers: { 'if-match': '"1"', authorization: 'a', cookie: 'c=1' },
    })

    const { authorization, cookie, 'if-match': condition } = other.requests[0].headers
    expect([seenBy(other), condition, authorization, cookie]).toEqual([['POST /b x'], '"1"', undefined, undefined])
  })

  test.for(['GET', 'POST'])('ends a loop of redirects of a %s with a limit error', async (method, { server }) => {
    server.handle(() => ({ status: 307, headers: { location: '/' } }))

    expect(await failureOf(send(makeClient(), server.url(), { method }))).toMatchObject({ code: 'TOO_MANY_FOLLOW_UPS' })
    expect(server.requests).toHaveLength(21)
  })

  test('retries a refused POST, but not after a redirect, and no protocol error', async ({ server }) => {
    const onRetry = vi.fn()
    const client = makeClient({ interceptors: [retry({ attempts: 2, baseDelay: 0, onRetry })] })
    const closed = `http://127.0.0.1:${await freePort()}/`
    server.enqueue({ status: 307, headers: { location: closed } }, { raw: 'nonsense\r\n\r\n' })

    expect(await failureOf(send(client, server.url(), POST))).toMatchObject({ code: 'ECONNREFUSED' })
    expect(await failureOf(send(client, server.url()))).toMatchObject({ code: 'PROTOCOL_ERROR', permanent: true })
    expect(onRetry).not.toHaveBeenCalled()
    expect(await failureOf(send(client, closed, POST))).toMatchObject({ code: 'ECONNREFUSED', unprocessed: true })
    expect(onRetry).toHaveBeenCalledOnce()
  })

  test.for([
    [{ fault: 'drop-before-response' }, { code: 'CONNECTION_CLOSED', unprocessed: false, permanent: false }],
    [
      { body: 'abcd', fault: 'drop-during-body' },
      { code: 'CONNECTION_CLOSED', permanent: false },
    ],
    [{ headers: { a: 'x'.repeat(70_000) } }, { kind: 'limit', code: 'HEADERS_TOO_LARGE' }],
    [{ headers: { 'content-encoding': 'gzip' }, body: 'not gzip at all' }, { code: 'DECOMPRESSION_FAILED' }],
  ])('names failure %# by our code', async ([answer, expected], { server }) => {
    server.enqueue(answer)
    expect(await failureOf(textOf(makeClient(), server.url(), POST))).toMatchObject(expected)
  })

  test('takes an untrusted certificate for permanent', async () => {
    await using server = await MockServer.start({ protocol: 'h2' })
    expect(await failureOf(send(makeClient(), server.url()))).toMatchObject({ permanent: true, unprocessed: true })
  })

  test('adds the boundary of a form, and sends a body that expects a 100', async ({ server }) => {
    server.enqueue({})
    const body = new FormData()
    body.set('a', '1')
    const headers = { 'content-type': 'multipart/form-data', expect: '100-continue' }

    await textOf(makeClient(), server.url(), { method: 'POST', body, headers })

    const received = new Response(server.requests[0].body, { headers: server.requests[0].headers })
    expect((await received.formData()).get('a')).toBe('1')
  })

  test('leaves the label on a coding that it did not undo', async ({ server }) => {
    server.enqueue({ headers: { 'content-encoding': 'lz4' }, body: 'packed' })
    const { headers, body } = await send(makeClient(), server.url())
    expect([headers.get('content-encoding'), await body.text()]).toEqual(['lz4', 'packed'])
  })
})

test('where a browser hides the redirect of a POST, a 401 does not repeat it', async ({ server }) => {
  vi.stubGlobal('isSecureContext', true)
  onTestFinished(() => vi.unstubAllGlobals())
  server.enqueue({ status: 303, headers: { location: '/done' } }, { status: 401 })

  await using response = await send(fromFetch(fetch, { interceptors: [auth()] }), server.url('/'), POST)

  expect([response.status, seenBy(server)]).toEqual([401, ['POST / x', 'GET /done']])
})

test("toFetch decodes under the caller's own Accept-Encoding", async ({ server, client }) => {
  server.enqueue({ headers: { 'content-encoding': 'gzip' }, body: gzipSync('plain') })

  const response = await toFetch(client)(server.url(), { headers: { 'accept-encoding': 'gzip' } })

  expect([await response.text(), server.requests[0].headers['accept-encoding']]).toEqual(['plain', 'gzip'])
})

test("toFetch asks for the default timeouts of Node's fetch", async () => {
  const answer = ({ request }) =>
    new HttpResponse({ request, status: 200, body: JSON.stringify(request.tag(DefaultTimeouts)) })
  const response = await toFetch(new HttpClient({ interceptors: [answer] }))('http://a.test')
  expect(await response.json()).toEqual({ read: 300_000, write: 300_000 })
})
