import { captureWarnings, test } from '@wirecall/testing'
import { expect, onTestFinished, vi } from 'vitest'
import { createApi, defineService, get, typed } from 'wirecall'
import { callback, callbacks } from './index.js'

const Items = defineService('Items', { list: get('items', { response: typed() }) })
const apiOf = (server, client, options = {}) =>
  createApi(Items, { baseUrl: server.url(), client, adapter: callback, ...options })
const calledWith = (start) => new Promise((resolve) => start((...args) => resolve(args)))

test('the callback gets the body or the error, with or without arguments before it', async ({ server, client }) => {
  server.enqueue({ json: 1 }, { status: 500 })
  const api = apiOf(server, client)
  expect(await calledWith(api.list)).toEqual([null, 1])
  expect(await calledWith((done) => api.list({}, done))).toMatchObject([{ kind: 'http', status: 500 }])
})

test('even a mistake in the arguments is reported later', async ({ server, client }) => {
  const done = vi.fn()
  apiOf(server, client, { callbackExecutor: (task) => task() }).list({ wrong: 1 }, done)
  expect(done).not.toHaveBeenCalled()
  await new Promise(setImmediate)
  expect(done.mock.calls).toMatchObject([[{ kind: 'usage' }]])
})

test('a cancel just before delivery gives one canceled error', async ({ server, client }) => {
  server.enqueue({ json: 1 })
  const done = vi.fn()
  let handle: { cancel(): void }
  const deliver = await new Promise((callbackExecutor) => {
    handle = apiOf(server, client, { callbackExecutor }).list(done)
  })

  handle.cancel()
  deliver()
  deliver()

  expect(done.mock.calls).toMatchObject([[{ kind: 'canceled' }]])
})

test('cancel ends the exchange', async ({ server, client }) => {
  server.enqueue({ fault: 'stall' })
  const [error] = await calledWith(async (done) => {
    const handle = apiOf(server, client).list(done)
    await server.takeRequest()
    handle.cancel()
  })
  expect([error.kind, await server.requests[0].aborted]).toEqual(['canceled', true])
})

test('a callback that throws is not called again', async ({ server, client }) => {
  server.enqueue({ json: 1 })
  const warnings = captureWarnings()
  onTestFinished(warnings.stop)
  const done = vi.fn(() => {
    throw new Error('mine')
  })
  apiOf(server, client).list(done)
  await vi.waitFor(() => expect(warnings.messages).toHaveLength(1), 10_000)
  expect(done).toHaveBeenCalledOnce()
})

test('a falsy failure still reads as an error', async ({ server, client }) => {
  const [error] = await calledWith(apiOf(server, client, { interceptors: [() => Promise.reject(undefined)] }).list)
  expect(error).toBeInstanceOf(Error)
})

test('onResponse gets any status, and onFailure the rest', async ({ server, client }) => {
  server.enqueue({ status: 404 }, { body: '{' })
  const api = apiOf(server, client, { adapter: callbacks })
  const outcome = () =>
    calledWith((done) => api.list({ onResponse: (value) => done(value), onFailure: (error) => done(null, error) }))

  expect(await outcome()).toMatchObject([{ ok: false, status: 404 }])
  expect(await outcome()).toMatchObject([null, { kind: 'conversion' }])
})

test('a missing callback is refused', ({ server, client }) => {
  expect(() => apiOf(server, client).list({})).toThrow('Items.list: the last argument must be a callback')
  expect(() => apiOf(server, client, { adapter: callbacks }).list()).toThrow('{ onResponse, onFailure }')
})
