import { promise } from '@wirecall/adapter-promise'
import { test } from '@wirecall/testing'
import { expect, onTestFinished, vi } from 'vitest'
import { z } from 'zod'
import { defineService, encoded, get, ServiceFactory } from '../index.js'
import { method, requestOf, usage } from '../services.fixture.js'

const baseUrl = 'https://api.test/{tenant}'

test('a placeholder in the base URL is filled from path values or their defaults', async ({ server, client }) => {
  server.handle(() => ({}))
  const options = { baseUrl: `${server.url('/')}t-{tenant}/v1?key=k` }

  await method(server, client, get('items/{id}'), options)({ path: { tenant: 'a/b', id: 1 } })
  await method(server, client, get('ping'), options)({ path: { tenant: 'a' } })
  await method(server, client, get(''), { ...options, defaults: { path: { tenant: 'b' } } })()
  await method(server, client, get('', { url: 'same-origin' }), options)({ url: 'next', path: { tenant: 'a' } })

  expect(server.requests.map(({ path }) => path)).toEqual([
    '/t-a%2Fb/v1/items/1?key=k',
    '/t-a/v1/ping?key=k',
    '/t-b/v1?key=k',
    '/t-a/v1/next',
  ])
})

test('no value moves a call to another origin, or out of its segment', () => {
  const call = (tenant) => requestOf(get('a'), { path: { tenant } }, { baseUrl })

  for (const tenant of ['@other.test', '/other.test', encoded('/other.test/'), encoded('\\other.test')]) {
    expect(call(tenant).url.origin).toBe('https://api.test')
  }
  expect(() => call('..')).toThrow(usage('cannot be path segments'))
  expect(() => call(undefined)).toThrow(usage('path value "tenant" is missing'))
})

test.for([
  'https://{a}.test/',
  'https://api.test{a}',
  'https://api.test:{a}/',
  '{a}://api.test/',
  'https://{a}@api.test/',
])('the base URL %s is refused', (url) =>
  expect(() => requestOf(get('a'), {}, { baseUrl: url })).toThrow('cannot be in the host'),
)

test('a service of whole URLs needs no base URL', async ({ server, client }) => {
  server.handle(() => ({}))
  const services = new ServiceFactory({ client, headers: { 'x-a': 1 } })
  const Files = defineService('Files', { one: get(`${server.url('/')}{id}`), any: get('', { url: 'any-origin' }) })

  await services.create(Files, promise).one({ path: { id: 1 } })
  await services.create(Files, promise).any({ url: server.url('/2') })

  expect(server.requests.map(({ path, headers }) => path + headers['x-a'])).toEqual(['/11', '/21'])
  expect(() => services.create(defineService('Test', { call: get('a') }))).toThrow(/baseUrl is missing.*Test\.call/)
})

test.for([z.object, z.strictObject])('a path schema may leave out the values that have defaults', (object) => {
  const defaults = { path: { tenant: 't' } }
  const path = object({ id: z.number() })

  expect(requestOf(get('{tenant}/{id}', { path }), { path: { id: 1 } }, { defaults }).target).toBe('/v1/t/1')
  expect(requestOf(get('{id}', { path }), { path: { id: 1 } }, { defaults, baseUrl }).target).toBe('/t/1')
  expect(() => requestOf(get('{tenant}/{id}', { path }), { path: { id: 'a' } }, { defaults })).toThrow('id: ')
})

test('a path schema keeps the values that it does not name, and converts the defaults that it does', () => {
  const item = (path) => get('{tenant}/{id}', { path: z.object(path) })
  const defaults = { path: { tenant: 't' } }

  expect(requestOf(item({ id: z.number() }), { path: { tenant: 'u', id: 1 } }).target).toBe('/v1/u/1')
  expect(requestOf(item({ tenant: z.string().toUpperCase() }), { path: { id: 1 } }, { defaults }).target).toBe(
    '/v1/T/1',
  )
})

test('in a page, a base URL with a placeholder may be a path', () => {
  vi.stubGlobal('location', new URL('https://page.test/app/'))
  onTestFinished(() => vi.unstubAllGlobals())
  const urlOf = (baseUrl, tenant) => requestOf(get('a'), { path: { tenant } }, { baseUrl }).href

  expect(urlOf('/api/{tenant}', 't')).toBe('https://page.test/api/t/a')
  expect(new URL(urlOf('/{tenant}', encoded('/other.test'))).origin).toBe('https://page.test')
  expect(() => urlOf('//{tenant}/', 't')).toThrow('cannot be in the host')
})
