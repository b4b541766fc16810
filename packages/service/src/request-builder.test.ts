import { Invocation, Tag } from '@wirecall/core'
import { PROTOCOLS, test, testOver } from '@wirecall/testing'
import { describe, expect } from 'vitest'
import { z } from 'zod'
import { del, get, head, http, options, patch, post, put, raw, typed } from './index.js'
import { method, requestOf, usage } from './services.fixture.js'

test('every verb is sent as its method', async ({ server, client }) => {
  server.handle(() => ({}))
  for (const verb of [get, head, post, put, patch, del, options]) await method(server, client, verb('a'))()
  await method(server, client, http('propfind', 'a', { body: typed() }))({ body: { depth: 1 } })

  expect(server.requests.map((request) => request.method).join(' ')).toBe(
    'GET HEAD POST PUT PATCH DELETE OPTIONS PROPFIND',
  )
  expect(server.requests[7]).toMatchObject({ text: '{"depth":1}', headers: { 'content-type': 'application/json' } })
})

test("a call's headers win over fixed ones, those over defaults, and those over the converter's", () => {
  const endpoint = get('a', { response: typed(), fixedHeaders: { b: 'fixed', c: 'fixed', d: 'fixed' } })
  const defaults = { headers: { Accept: 'text/x-default', a: 'default', B: 'default', e: 'default' } }

  const { headers } = requestOf(endpoint, { headers: { C: [1, 2], d: undefined, e: null } }, { defaults })

  expect(headers.toJSON()).toEqual({ accept: 'text/x-default', a: 'default', b: 'fixed', c: '1, 2', d: 'fixed' })
  expect(requestOf(endpoint, {}).headers.get('accept')).toBe('application/json')
})

test("a declared Content-Type wins over the converter's", async ({ server, client }) => {
  server.enqueue({})
  const fixedHeaders = { 'Content-Type': 'application/merge-patch+json' }
  await method(server, client, patch('a', { body: typed(), fixedHeaders }))({ body: {} })
  expect(server.requests[0].headers['content-type']).toBe('application/merge-patch+json')
})

test('defaults fill in path and query, and a call overrides or removes them', () => {
  const endpoint = get('{tenant}/items/{id}', { query: typed() })
  const defaults = { path: { tenant: 'acme' }, query: { key: 'k', lang: 'en' } }
  const targetOf = (args) => requestOf(endpoint, args, { defaults }).target

  expect(targetOf({ path: { id: 1 }, query: { lang: undefined } })).toBe('/v1/acme/items/1?key=k&lang=en')
  expect(targetOf({ path: { id: 1, tenant: 'b' }, query: { lang: 'fr', key: null } })).toBe('/v1/b/items/1?lang=fr')
})

test('a base URL and defaults that are functions are asked for each request', async ({ server, client }) => {
  server.handle(() => ({}))
  let version = 1
  const call = method(server, client, get('a'), {
    baseUrl: () => server.url(`/v${version}`),
    defaults: () => ({ query: { version } }),
  })
  await call()
  version = 2
  await call()
  expect(server.requests.map((request) => request.path)).toEqual(['/v1/a?version=1', '/v2/a?version=2'])
})

const follow = get('', { url: 'same-origin' })

test.for([
  ['items?page=2', '/v1/items?page=2'],
  ['/v2/items', '/v2/items'],
  ['?page=2', '/v1?page=2'],
  [new URL('https://api.test/x#top'), '/x'],
  ["https://api.test/f%2fg?sig=a%2Bb%7e'c+d&&e", "/f%2fg?sig=a%2Bb%7e'c+d&&e"],
])('the url %s is sent as %s', ([url, target]) => {
  expect(requestOf(follow, { url }).target).toBe(target)
})

test.for([
  'https://other.test/',
  '//other.test/',
  '\\\\other.test',
  'http://api.test/',
  'https://api.test:8443/',
  'https://api.test@other.test/',
])('the url %s is on another origin, and refused', (url) =>
  expect(() => requestOf(follow, { url })).toThrow(usage("declare url: 'any-origin'")),
)

test('a url that is missing or not HTTP is refused', () => {
  const anywhere = get('', { url: 'any-origin' })
  expect(() => requestOf(anywhere, {})).toThrow(usage('url is missing'))
  expect(() => requestOf(anywhere, { url: 'file:///notes.txt' })).toThrow(usage('not a URL that starts with http'))
  expect(() => requestOf(anywhere, { url: 'https://' })).toThrow(usage('not a URL that starts with http'))
})

test('defaults go to no other origin, and are not added to a link that has them', () => {
  const defaults = { headers: { 'x-key': 'k' }, query: { key: 'k' } }
  const away = [
    requestOf(get('', { url: 'any-origin' }), { url: 'https://other.test/a' }, { defaults }),
    requestOf(get('https://other.test/a'), {}, { defaults }),
  ]
  for (const request of away) expect([request.href, request.headers.size]).toEqual(['https://other.test/a', 0])

  const home = requestOf(follow, { url: 'a?key=k&page=2' }, { defaults })
  expect([home.target, home.headers.get('x-key')]).toEqual(['/v1/a?key=k&page=2', 'k'])
})

describe.each(PROTOCOLS)('over %s', (protocol) => {
  const test = testOver(protocol)

  test('a key named __proto__ is plain data, and no call sees the options of another', async ({ server, client }) => {
    server.handle(() => ({}))
    const call = method(server, client, get('a', { query: typed() }))
    const hostile = JSON.parse('{"__proto__":"x"}')

    await call({ query: hostile, headers: hostile })
    await expect(call(JSON.parse('{"__proto__":{"priority":1}}'))).rejects.toEqual(usage('no option "__proto__"'))
    await call()

    expect(server.requests.map((request) => request.path)).toEqual(['/v1/a?__proto__=x', '/v1/a'])
    expect(server.requests.map((request) => request.rawHeaders.includes('__proto__'))).toEqual([true, false])
  })

  test('a path value arrives as one segment, or nothing is sent', async ({ server, client }) => {
    server.handle(() => ({}))
    const call = (user) => method(server, client, get('{user}/repos'))({ path: { user } })
    const kept = ['%2e%2e', '//host', 'a/b', 'a:b', '?', '#']

    for (const user of kept) await call(user)
    for (const user of ['..', '']) await expect(call(user)).rejects.toMatchObject({ kind: 'usage' })

    expect(server.requests.map(({ path }) => path)).toEqual(kept.map((user) => `/v1/${encodeURIComponent(user)}/repos`))
  })

  test('CR, LF and NUL in a header are refused without being repeated, and nothing is sent', async ({
    server,
    client,
  }) => {
    server.handle(() => ({}))
    const refusal = { kind: 'usage', code: 'INVALID_HEADER', message: expect.not.stringContaining('hunter2') }
    for (const text of ['hunter2\r\nx: 1', 'hunter2\nx', 'hunter2\0x']) {
      for (const headers of [{ a: text }, { [text]: 'a' }]) {
        await expect(method(server, client, get('a'))({ headers })).rejects.toMatchObject(refusal)
      }
    }
    expect(server.requests).toEqual([])
  })

  test("a call's headers and timeouts stay with that call", async ({ server, client }) => {
    server.handle(() => ({}))
    const seen = []
    const spy = (chain) => {
      seen.push(chain.request.timeouts)
      return chain.proceed(chain.request)
    }
    const endpoint = get('a', { timeouts: { read: 60_000 }, fixedHeaders: { a: '1' } })
    const call = method(server, client.with({ interceptors: [spy] }), endpoint)

    await call({ timeouts: { call: 60_000 }, headers: { b: '2' } })
    await call()

    expect(seen).toEqual([{ read: 60_000, call: 60_000 }, { read: 60_000 }])
    expect(server.requests.map(({ headers }) => headers.b)).toEqual(['2', undefined])
  })
})

test('an argument that the endpoint does not take is refused', () => {
  expect(() => requestOf(get('users/{id}'), { id: 1 })).toThrow(usage('no option "id". It has: path, headers'))
  expect(() => requestOf(get('a'), { query: { a: 1 } })).toThrow(usage('no option "query"'))
  expect(() => requestOf(get('users/{id}'), 1)).toThrow(usage('takes an object'))
})

test('settings and tags of the endpoint and the call reach the request, beside its Invocation', () => {
  const [Area, User] = [new Tag('area'), new Tag('user')]
  const endpoint = get('users/{id}', {
    timeouts: { call: 5, read: 6 },
    tags: [Area.of('a')],
    priority: 1,
    cache: { noCache: true },
  })
  const args = { path: { id: 7 }, timeouts: { call: 9 }, tags: [User.of('u')], followRedirects: false }

  const request = requestOf(endpoint, args)

  expect(request).toMatchObject({ timeouts: { call: 9, read: 6 }, priority: 1, followRedirects: false })
  expect([request.tag(Area), request.tag(User), request.headers.get('cache-control')]).toEqual(['a', 'u', 'no-cache'])
  expect(request.tag(Invocation)).toEqual({ service: 'Test', method: 'call', path: 'users/{id}', arguments: args })
})

test("an endpoint's timeout ends its call", async ({ server, client }) => {
  server.enqueue({ fault: 'stall' })
  await expect(method(server, client, get('a', { timeouts: { call: 20 } }))()).rejects.toMatchObject({
    kind: 'timeout',
  })
})

test('what a schema makes of an argument is what is sent', () => {
  const endpoint = post('{id}', {
    path: z.object({ id: z.string().toLowerCase() }),
    query: z.object({ size: z.number().default(20) }),
    headers: z.object({ 'x-a': z.string() }).optional(),
    body: z.object({ name: z.string().trim() }),
  })
  const request = requestOf(endpoint, { path: { id: 'A' }, body: { name: ' b ', extra: 1 } })
  expect([request.target, String(request.body.content)]).toEqual(['/v1/a?size=20', '{"name":"b"}'])
})

test('an argument that fails its schema, even an asynchronous one, is never sent', async ({ server, client }) => {
  server.handle(() => ({}))
  const call = method(server, client, post('a', { body: z.object({ n: z.number().refine(async (n) => n > 0) }) }))

  await expect(call({ body: { n: 0 } })).rejects.toMatchObject({
    kind: 'conversion',
    code: 'INVALID_ARGUMENT',
    message: expect.stringContaining('Test.call: body does not match'),
    issues: [{ path: ['n'] }],
  })
  await call({ body: { n: 1 } })
  expect(server.requests.map((request) => request.text)).toEqual(['{"n":1}'])
})

test('progress is reported both ways', async ({ server, client }) => {
  server.enqueue({ json: 'x'.repeat(199_998) })
  const [up, down] = [[], []]

  await method(
    server,
    client,
    put('a', { body: raw(), response: typed() }),
  )({
    body: new Blob([new Uint8Array(600_000)]),
    onUploadProgress: (progress) => up.push(progress),
    onDownloadProgress: (progress) => down.push(progress),
  })

  expect(up.length).toBeGreaterThan(1)
  expect(up.at(-1)).toEqual({ transferred: 600_000, total: 600_000, done: true })
  expect(down.at(-1)).toEqual({ transferred: 200_000, total: 200_000, done: true })
})

test('headers and query can be given directly, and defaults win over them', () => {
  const direct = { headers: { 'X-A': 1, b: 1 }, query: { a: 1, b: 1 } }
  const defaults = () => ({ headers: { 'x-a': 2 }, query: { a: 2 } })
  const seen = (request) => [request.target, request.headers.toJSON()]

  expect(seen(requestOf(get('a'), {}, direct))).toEqual(['/v1/a?a=1&b=1', { 'x-a': '1', b: '1' }])
  expect(seen(requestOf(get('a'), {}, { ...direct, defaults }))).toEqual(['/v1/a?b=1&a=2', { 'x-a': '2', b: '1' }])
  expect(seen(requestOf(get('https://other.test/a'), {}, direct))).toEqual(['/a', {}])
})

test("a call's interceptors run for that call alone, before the client's", async ({ server, client }) => {
  server.handle(() => ({}))
  const mark = (label) => (chain) =>
    chain.proceed(chain.request.with({ headers: chain.request.headers.append('x-by', label) }))
  const call = method(server, client.with({ interceptors: [mark('client')] }), get('a'))

  await call({ interceptors: [mark('call')] })
  await call()

  expect(server.requests.map(({ headers }) => headers['x-by'])).toEqual(['call, client', 'client'])
})
