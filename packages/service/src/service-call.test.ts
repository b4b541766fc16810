import { Readable } from 'node:stream'
import { captureWarnings, PROTOCOLS, test, testOver } from '@wirecall/testing'
import { describe, expect, onTestFinished, vi } from 'vitest'
import { z } from 'zod'
import { defineService, get, post, raw, typed } from './index.js'
import { factory, method, usage } from './services.fixture.js'

const Test = defineService('Test', {
  call: get('items/{id}', { response: typed() }),
  direct: get('direct', { skipCallbackExecutor: true }),
  upload: post('upload', { body: raw() }),
  checked: post('checked', { body: z.string().refine(async () => true) }),
})
const one = { path: { id: 1 } }
const outcomeOf = (call) => new Promise((done) => call.enqueue({ onResponse: done, onFailure: done }))

test('a call runs once, and its clone runs again', async ({ server, client }) => {
  server.enqueue({ json: 1 }, { status: 404, json: 2 })
  const call = factory(server, client).create(Test).call(one)
  expect(call.isExecuted).toBe(false)

  expect(await call.execute()).toMatchObject({ ok: true, status: 200, body: 1 })
  await expect(call.execute()).rejects.toEqual(usage('already run'))
  expect(() => call.enqueue({})).toThrow(usage('already run'))
  expect(await outcomeOf(call.clone())).toMatchObject({ ok: false, status: 404, error: 2 })
})

test('a request that cannot be built fails the same way each time', async ({ server, client }) => {
  const toText = vi.fn(() => {
    throw new RangeError('mine')
  })
  const call = factory(server, client, { converters: [{ name: 'x', string: toText }] })
    .create(defineService('Test', { call: get('{id}') }))
    .call(one)

  const error = await call.execute().catch((thrown) => thrown)

  expect(error).toEqual(new RangeError('mine'))
  expect(() => call.request).toThrow(expect.toSatisfy((thrown) => thrown === error))
  expect(toText).toHaveBeenCalledOnce()
})

test('a clone never sends a used stream as an empty body', async ({ server, client }) => {
  server.handle(() => ({}))
  const template = factory(server, client)
    .create(Test)
    .upload({ body: Readable.from(['data']) })

  await template.clone().execute()

  await expect(template.clone().execute()).rejects.toMatchObject({ code: 'BODY_SPENT' })
  expect(server.requests.map((request) => request.text)).toEqual(['data'])
})

test('a call canceled before it runs, or while its arguments are checked, sends nothing', async ({
  server,
  client,
}) => {
  const api = factory(server, client).create(Test)
  const early = api.call(one)
  early.cancel()
  await expect(early.execute()).rejects.toMatchObject({ kind: 'canceled' })

  const checking = api.checked({ body: 'x' })
  expect(() => checking.request).toThrow('not ready')
  const outcome = checking.execute()
  checking.cancel()
  await expect(outcome).rejects.toMatchObject({ kind: 'canceled' })
  expect(server.requests).toEqual([])
})

test('a signal cancels a call whose body is arriving', async ({ server, client }) => {
  server.enqueue({ json: [1, 2, 3], fault: 'stall-during-body' })
  const controller = new AbortController()
  const outcome = method(
    server,
    client,
    Test.call,
  )({ ...one, signal: controller.signal, onDownloadProgress: () => controller.abort() })
  await expect(outcome).rejects.toMatchObject({ kind: 'canceled' })
})

test('callbacks run on the executor, unless the endpoint opts out', async ({ server, client }) => {
  server.handle(() => ({ json: 1 }))
  const callbackExecutor = vi.fn((task) => setImmediate(task))
  const api = factory(server, client, { callbackExecutor }).create(Test)

  await outcomeOf(api.direct())
  expect(callbackExecutor).not.toHaveBeenCalled()
  await outcomeOf(api.call(one))
  await outcomeOf(api.call({}))
  expect(callbackExecutor).toHaveBeenCalledTimes(2)
})

describe.each(PROTOCOLS)('over %s', (protocol) => {
  const test = testOver(protocol)

  test('what a converter throws passes through unchanged, and frees the exchange', async ({ server, client }) => {
    server.enqueue({ body: 'abcd', fault: 'stall-during-body' })
    const mine = new Error('mine')
    const broken = { name: 'broken', responseBody: () => ({ convert: () => Promise.reject(mine) }) }

    await expect(method(server, client, Test.call, { converters: [broken] })(one)).rejects.toBe(mine)
    expect(await server.requests[0].aborted).toBe(true)
  })

  test('a callback or executor that throws is a warning, and there is still one outcome', async ({
    server,
    client,
  }) => {
    server.handle(() => ({ json: 1 }))
    const warnings = captureWarnings()
    onTestFinished(warnings.stop)
    const fail = () => {
      throw new Error('mine')
    }
    const callback = { onResponse: vi.fn(fail), onFailure: vi.fn() }

    factory(server, client, { callbackExecutor: fail }).create(Test).call(one).enqueue(callback)

    await vi.waitFor(() => expect(warnings.messages).toEqual(['callbackExecutor threw', 'onResponse threw']), 10_000)
    expect(callback.onResponse).toHaveBeenCalledOnce()
    expect(callback.onFailure).not.toHaveBeenCalled()
  })
})

test('a converter can ask the server again, and canceling the call ends its calls and its waits', async ({
  server,
  client,
}) => {
  server.handle(() => ({ body: 'a' }))
  const converters = [{ name: 'context', responseBody: () => ({ convert: (_, context) => context }) }]
  const marking = client.with({ interceptors: [(chain) => chain.proceed(chain.request.withHeader('x-a', '1'))] })
  const service = defineService('Test', { call: get('a', { response: typed() }) })
  const call = factory(server, marking, { converters }).create(service).call()
  const { body: context } = await call.execute()

  expect(context.request.headers.has('x-a')).toBe(false)
  expect(await (await context.client.newCall(context.request).execute()).body.text()).toBe('a')
  const waits = [context.cancellation.sleep(60_000), context.client.newCall(context.request).execute()]
  call.cancel()
  waits.push(context.client.newCall(context.request).execute())

  const outcomes = await Promise.allSettled(waits)
  expect(outcomes.map(({ reason }) => reason?.kind)).toEqual(['canceled', 'canceled', 'canceled'])
})
