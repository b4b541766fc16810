import { promise, result } from '@wirecall/adapter-promise'
import { jsonConverter } from '@wirecall/converter-json'
import { bodyOf, Format, Invocation, mapCall } from '@wirecall/core'
import { fromFetch } from '@wirecall/fetch'
import { test } from '@wirecall/testing'
import { expect, vi } from 'vitest'
import { z } from 'zod'
import { defineService, get, ServiceFactory, typed } from './index.js'
import { factory, method, usage } from './services.fixture.js'

const Users = defineService('Users', {
  list: get('users', { response: z.array(z.string()) }),
  probe: get('probe', { adapter: result }),
  async first(prefix) {
    return prefix + (await this.list())[0]
  },
})

test('an endpoint is compiled once, on its first use', async ({ server, client }) => {
  server.handle(() => ({ json: [] }))
  const responseBody = vi.fn()
  const users = factory(server, client, { converters: [{ name: 'spy', responseBody }, jsonConverter()] }).create(
    Users,
    promise,
  )
  expect(responseBody).not.toHaveBeenCalled()

  await Promise.all([users.list(), users.list()])

  expect(responseBody).toHaveBeenCalledOnce()
  expect(responseBody.mock.calls[0][1].endpoint).toMatchObject({ name: 'Users.list', method: 'GET', path: 'users' })
})

test('a helper sees promises of bodies, whatever the adapter', async ({ server, client }) => {
  server.enqueue({ json: ['user-1'] })
  const { first } = factory(server, client).create(Users, result)
  expect(await first('id: ')).toBe('id: user-1')
})

test("an endpoint's own adapter wins", async ({ server, client }) => {
  server.enqueue({ status: 500 })
  expect(await factory(server, client).create(Users, promise).probe()).toMatchObject({ ok: false, status: 500 })
})

test('services compose by spreading', ({ server, client }) => {
  const all = factory(server, client).create(defineService('All', { ...Users, ping: get('ping') }))
  expect(Object.keys(all)).toEqual(['list', 'probe', 'first', 'ping'])
  expect(all.list().request.tag(Invocation).service).toBe('All')
})

test('with() changes a copy, and any CallFactory will do as the client', async ({ server, client }) => {
  server.handle(() => ({ json: [] }))
  const services = factory(server, client)

  await services
    .with({ baseUrl: server.url('/v2'), client: fromFetch(fetch) })
    .create(Users, promise)
    .list()
  await services.create(Users, promise).list()

  expect(server.requests.map((request) => request.path)).toEqual(['/v2/users', '/v1/users'])
})

const envelope = {
  name: 'envelope',
  responseBody(type, { next }) {
    const inner = next.responseBody(type)
    return { ...inner, convert: async (response) => (await inner.convert(response)).data }
  },
}

test('a converter can delegate to those after it', async ({ server, client }) => {
  server.enqueue({ json: { data: ['user-1'] } })
  expect(await method(server, client, Users.list, { converters: [envelope, jsonConverter()] })()).toEqual(['user-1'])
})

test('when no converter fits, the error lists those skipped and tried', async ({ server, client }) => {
  const endpoint = get('a', { response: new Format('csv').of(typed()) })
  await expect(method(server, client, endpoint, { converters: [envelope, jsonConverter()] })()).rejects.toEqual(
    usage('no converter reads csv. Add one to converters. Skipped: built-in, envelope. Tried: json'),
  )
})

test('adapter factories are asked in order, and can map every error in one place', async ({ server, client }) => {
  server.handle(() => ({ status: 503 }))
  const labeling =
    (label) =>
    ({ next }) => {
      const inner = next()
      const relabel = (outcome) =>
        outcome.then(bodyOf).catch((error) => Promise.reject(`${label}(${error.status ?? error})`))
      return { adapt: (call, ...rest) => inner.adapt(mapCall(call, relabel), ...rest) }
    }
  const services = factory(server, client, { adapters: [labeling('a'), () => undefined, labeling('b')] })

  await expect(services.create(Users, promise).list()).rejects.toBe('b(a(503))')
  const call = services.create(Users).list().clone()
  expect(await new Promise((onFailure) => call.enqueue({ onFailure }))).toBe('b(a(503))')
})

test.for([
  [{ baseUrl: undefined }, 'baseUrl is missing'],
  [{ baseUrl: 'api.test/v1' }, 'not a URL that starts with http'],
  [{ client: {} }, 'client must be an HttpClient'],
  [{ converters: [jsonConverter] }, 'jsonConverter(), not jsonConverter'],
  [{ baseURL: 'https://api.test' }, 'no option "baseURL"'],
  [{ defaults: { header: {} } }, 'no option "header"'],
  [{ maxErrorBodyBytes: -1 }, 'maxErrorBodyBytes must be a whole number'],
])('the options %j are refused', ([options, problem], { client }) => {
  expect(() => new ServiceFactory({ baseUrl: 'https://api.test', client, ...options })).toThrow(problem)
})
