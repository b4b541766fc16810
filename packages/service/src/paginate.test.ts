import { Readable } from 'node:stream'
import { callback } from '@wirecall/adapter-callback'
import { promise, result } from '@wirecall/adapter-promise'
import { observable } from '@wirecall/adapter-rx'
import { jsonConverter } from '@wirecall/converter-json'
import { test } from '@wirecall/testing'
import { expect } from 'vitest'
import { z } from 'zod'
import { createRequest, defineService, get, paginate, post, typed } from './index.js'
import { factory, method } from './services.fixture.js'

const list = get('users/{user}/repos', { query: typed(), response: z.array(z.number()) })
const args = { path: { user: 'a' }, query: { size: 2 } }
const linked = (json, next) => ({ json, headers: { link: `<${next}>; rel="next"` } })
const paths = (server) => server.requests.map(({ path }) => path)
const requestOn = (client) => createRequest((options) => ({ client, converters: [jsonConverter()], ...options }))

test.for([undefined, promise, result, callback, observable])(
  'it follows links past an empty page, under adapter %#',
  async (adapter, { server, client }) => {
    server.enqueue(linked([1, 2], '?page=2'), linked([], server.url('/all?page=3')), { json: [3] })
    const api = factory(server, client).create(defineService('Test', { list }), adapter)

    expect(await paginate(api.list, args).toArray()).toEqual([1, 2, 3])
    expect(paths(server)).toEqual(['/v1/users/a/repos?size=2', '/v1/users/a/repos?page=2', '/all?page=3'])
  },
)

test("a link is sent with the call's headers, and with the service's keys if it lacks them", async ({
  server,
  client,
}) => {
  server.enqueue(linked([1], "b?key=k&sig=a%2Bb'"), linked([2], 'c?v=2'), { json: [] })
  const options = { baseUrl: server.url('/v1?v=1'), headers: { a: '1' }, query: { key: 'k', size: 9 } }

  await paginate(method(server, client, list, options), { ...args, headers: { b: '2' } }).toArray()

  expect(paths(server).slice(1)).toEqual(["/v1/users/a/b?key=k&sig=a%2Bb'&v=1", '/v1/users/a/c?v=2&key=k'])
  expect(server.requests[2].headers).toMatchObject({ a: '1', b: '2', accept: 'application/json' })
})

test('a page is fetched only when it is needed, and each loop starts anew', async ({ server, client }) => {
  server.handle(() => linked([1, 2], '?page=2'))
  const repos = paginate(method(server, client, list), args)
  expect(server.requests).toHaveLength(0)

  for await (const repo of repos) if (repo === 2) break
  for await (const page of repos.pages()) {
    expect(page).toMatchObject({ number: 1, status: 200, body: [1, 2], args })
    break
  }

  expect(paths(server)).toEqual(Array(2).fill('/v1/users/a/repos?size=2'))
})

const cursors = (server) =>
  server.enqueue({ json: { data: [1], cursor: 'c1' } }, { json: { cursor: 'c2' } }, { json: { data: [2] } })
const byCursor = (slot) => ({
  items: (body) => body.data,
  next: ({ body }) => body.cursor && { [slot]: { after: body.cursor } },
})

test.for([
  ['query', ({ path }) => path, '/v1/a?size=2&after=c2'],
  ['body', ({ text }) => text, '{"size":2,"after":"c2"}'],
  ['headers', ({ headers }) => headers.size + headers.after, '2c2'],
])('a cursor in the %s changes that value alone', async ([slot, seen, last], { server, client }) => {
  cursors(server)
  const search = method(server, client, post('a', { [slot]: z.any().refine(async () => true), response: typed() }))

  expect(await paginate(search, { [slot]: { size: 2 } }, byCursor(slot)).toArray()).toEqual([1, 2])
  expect(seen(server.requests[2])).toBe(last)
})

test('it pages over request, by link, page number or cursor', async ({ server, client }) => {
  const api = requestOn(client).with({ baseUrl: server.url('/v1'), query: { key: 'k' } })
  const next = async ({ body, number }) => body.length > 0 && { query: { page: number + 1 } }

  server.enqueue(linked([1], 'b'), { json: [2] }, { json: [3] }, { json: [] })
  cursors(server)
  expect(await paginate(api, 'a').toArray()).toEqual([1, 2])
  expect(await paginate(api.get, { url: 'c?page=1&x=1', query: new Map([['y', 1]]) }, { next }).toArray()).toEqual([3])
  expect(await paginate(api.post, { url: 'd', json: { size: 2 } }, byCursor('json')).toArray()).toEqual([1, 2])

  expect(paths(server).slice(0, 4)).toEqual([
    '/v1/a?key=k',
    '/v1/b?key=k',
    '/v1/c?page=1&x=1&key=k&y=1',
    '/v1/c?x=1&key=k&y=1&page=2',
  ])
  expect(server.requests[6]).toMatchObject({ method: 'POST', text: '{"size":2,"after":"c2"}' })
})

test('next may give a URL, which is seen from where the page came from', async ({ server, client }) => {
  server.enqueue(
    { status: 302, headers: { location: '/moved/a' } },
    { json: { data: [1], next: 'b' } },
    { json: { data: [2] } },
  )
  const options = { items: (body) => body.data, next: ({ body }) => body.next }

  expect(await paginate(requestOn(client), server.url('/a'), options).toArray()).toEqual([1, 2])
  expect(paths(server).at(-1)).toBe('/moved/b')
})

test.for([
  ['PAGE_LOOP', () => '?b=2&a=1', undefined],
  ['PAGE_LOOP', () => '', undefined],
  ['PAGE_LOOP', () => '#more', undefined],
  ['PAGE_LOOP', () => 'b', () => ({ query: { a: 1 } })],
  ['PAGE_ON_OTHER_ORIGIN', (url) => url.replace('http:', 'https:'), undefined],
  ['PAGE_ON_OTHER_ORIGIN', () => '//other.test/a', undefined],
  ['PAGE_ON_OTHER_ORIGIN', () => 'b', () => ({ url: 'http://other.test/a' })],
])(
  '%s, case %#: it comes after the items so far, and nothing is sent',
  async ([code, link, next], { server, client }) => {
    server.handle(() => linked([1], link(server.url('/b'))))
    let calls = 0
    const once = { newCall: (request) => (++calls === 1 ? client.newCall(request) : expect.unreachable()) }
    const items = []

    const loop = async () => {
      for await (const item of paginate(requestOn(once), { url: server.url('/a'), query: { a: 1, b: 2 } }, { next }))
        items.push(item)
    }

    await expect(loop()).rejects.toMatchObject({ kind: 'conversion', code })
    expect(items).toEqual([1])
  },
)

test("a page fails as the method's call would", async ({ server, client }) => {
  const all = (own) => paginate(method(server, client, list), { ...args, ...own }).toArray()
  server.enqueue(linked([1], '?page=2'), { status: 429, json: { wait: 1 } }, { json: ['a'] })

  await expect(all()).rejects.toMatchObject({ kind: 'http', status: 429, body: { wait: 1 } })
  await expect(all()).rejects.toMatchObject({ code: 'SCHEMA_MISMATCH' })
  await expect(all({ signal: AbortSignal.abort() })).rejects.toMatchObject({ kind: 'canceled' })
  await expect(all({ path: {} })).rejects.toThrow('Test.call: path value "user" is missing')
})

test('cursors follow a base URL that moves to another origin', async ({ server, client }) => {
  cursors(server)
  let host = 0
  const toServer = { newCall: (request) => client.newCall(request.with({ url: server.url(request.target) })) }
  const search = method(server, toServer, get('a', { query: typed(), response: typed() }), {
    baseUrl: () => `https://host-${host++}.test`,
  })

  expect(await paginate(search, {}, byCursor('query')).toArray()).toEqual([1, 2])
})

test('a stream is not sent again, empty, for the next page', async ({ server, client }) => {
  server.handle(() => linked([1], '?page=2'))
  const pages = paginate(requestOn(client).post, { url: server.url(), body: Readable.from([Buffer.from('a')]) })

  await expect(pages.toArray()).rejects.toThrow('cannot be sent again')
  expect(server.requests).toHaveLength(1)
})

test('mistakes say what to write', async ({ server, client }) => {
  server.handle(() => ({ json: { data: [] } }))
  const all = (options) => paginate(requestOn(client), server.url(), options).toArray()

  await expect(all()).rejects.toThrow('Give items: (body) => body.data')
  await expect(all({ items: () => 'a' })).rejects.toThrow('items must give a list')
  await expect(all({ items: () => [], next: () => 2 })).rejects.toThrow('next must give the arguments to change')
  expect(() => all({ item: () => [] })).toThrow('Did you mean items?')
  expect(() => paginate(() => [])).toThrow('takes a method of a service, or request')
})
