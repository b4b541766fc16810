import { test } from '@wirecall/testing'
import { expect, vi } from 'vitest'
import { createApi, defineService, get, typed } from 'wirecall'
import { future } from './index.js'

const Items = defineService('Items', { list: get('items', { response: typed() }) })
const list = (server, client) => createApi(Items, { baseUrl: server.url(), client, adapter: future }).list()

test('a method gives a future of its body, which a status outside 2xx fails', async ({ server, client }) => {
  server.enqueue({ json: 1 }, { status: 500 })
  expect(await list(server, client).execute()).toBe(1)
  await expect(list(server, client).execute()).rejects.toMatchObject({ kind: 'http', status: 500 })
})

test('cancel ends the exchange, and no callback runs', async ({ server, client }) => {
  server.enqueue({ fault: 'stall' })
  const callback = vi.fn()
  const pending = list(server, client).onSuccess(callback).onFailure(callback)
  const request = await server.takeRequest()

  pending.cancel()

  expect(await request.aborted).toBe(true)
  expect(callback).not.toHaveBeenCalled()
})
