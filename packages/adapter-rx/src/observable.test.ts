import { ndjson, streamConverter } from '@wirecall/converter-stream'
import { PROTOCOLS, test, testOver } from '@wirecall/testing'
import { firstValueFrom, lastValueFrom, retry, toArray, VirtualTimeScheduler } from 'rxjs'
import { describe, expect, vi } from 'vitest'
import { createApi, defineService, get, raw, typed } from 'wirecall'
import { observable, observableResponse, observableResult } from './index.js'

const Items = defineService('Items', {
  list: get('items', { response: typed() }),
  ping: get('ping'),
  lines: get('lines', { response: ndjson(typed()) }),
  file: get('file', { response: raw() }),
})
const apiOf = (server, client, adapter = observable) =>
  createApi(Items, { baseUrl: server.url(), client, adapter, converters: [streamConverter()] })
const all = (source) => lastValueFrom(source.pipe(toArray()))

test('it is cold, and makes one call for each subscription', async ({ server, client }) => {
  server.enqueue({ json: [1] }, { status: 500 }, { json: [2] }, { status: 404 })
  const newCall = vi.fn((request) => client.newCall(request))
  const list = apiOf(server, { newCall }).list()
  expect(newCall).not.toHaveBeenCalled()

  expect(await all(list)).toEqual([[1]])
  expect(await all(list.pipe(retry(1)))).toEqual([[2]])
  await expect(all(list)).rejects.toMatchObject({ kind: 'http', status: 404 })
})

test('a void endpoint just completes', async ({ server, client }) => {
  server.enqueue({ body: 'ignored' })
  expect(await all(apiOf(server, client).ping())).toEqual([])
})

describe.each(PROTOCOLS)('over %s', (protocol) => {
  const test = testOver(protocol)

  test('unsubscribing cancels the call', async ({ server, client }) => {
    server.enqueue({ fault: 'stall' })
    const subscription = apiOf(server, client).list().subscribe()
    const request = await server.takeRequest()
    subscription.unsubscribe()
    expect(await request.aborted).toBe(true)
  })

  test('a streamed response emits each item, until unsubscribed', async ({ server, client }) => {
    server.enqueue({ body: '1\n2\n' }, { body: ['3\n'], fault: 'stall-during-body' })
    const lines = apiOf(server, client).lines()

    expect(await all(lines)).toEqual([1, 2])
    expect(await firstValueFrom(lines)).toBe(3)
    expect(await server.requests[1].aborted).toBe(true)
  })
})

test('the response form emits any status, and the result form any failure', async ({ server, client }) => {
  server.enqueue({ status: 404 }, { body: '{' })
  expect(await all(apiOf(server, client, observableResponse).list())).toMatchObject([{ ok: false, status: 404 }])
  expect(await all(apiOf(server, client, observableResult).list())).toMatchObject([
    { ok: false, error: { kind: 'conversion' } },
  ])
})

test('a streamed body in a response outlives its subscription', async ({ server, client }) => {
  server.enqueue({ body: 'late', bodyDelay: 10 })
  const { body } = await firstValueFrom(apiOf(server, client, observableResponse).file())
  expect(await body.text()).toBe('late')
})

test('a scheduler decides when the call starts', async ({ server, client }) => {
  server.enqueue({ json: 1 })
  const scheduler = new VirtualTimeScheduler()
  const newCall = vi.fn((request) => client.newCall(request))

  const values = all(apiOf(server, { newCall }, observable.on(scheduler)).list())

  expect(newCall).not.toHaveBeenCalled()
  scheduler.flush()
  expect(await values).toEqual([1])
})
