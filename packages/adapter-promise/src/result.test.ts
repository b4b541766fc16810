import { test } from '@wirecall/testing'
import { expect } from 'vitest'
import { createApi, defineService, get, typed } from 'wirecall'
import { response, result } from './index.js'

const Items = defineService('Items', { find: get('items/{id}', { response: typed(), errors: { 404: typed() } }) })
const find = (server, client, adapter, path = { id: 1 }) =>
  createApi(Items, { baseUrl: server.url(), client, adapter }).find({ path })

test('response gives any status with its headers, and rejects when there is none', async ({ server, client }) => {
  server.enqueue({ status: 404, headers: { etag: 'a' }, json: 'gone' })
  const missing = await find(server, client, response)

  expect([missing.ok, missing.status, missing.error, missing.headers.get('etag')]).toEqual([false, 404, 'gone', 'a'])
  await expect(find(server, client, response, {})).rejects.toMatchObject({ kind: 'usage' })
})

test.for([
  [{ json: 1 }, { ok: true, status: 200, body: 1 }],
  [
    { status: 404, json: 'gone' },
    { ok: false, status: 404, error: 'gone' },
  ],
  [
    { status: 500, body: 'down' },
    { ok: false, status: 500, error: 'down' },
  ],
  [
    { status: 404, body: '<p>' },
    { ok: false, status: undefined, error: { kind: 'http', status: 404, body: '<p>' } },
  ],
  [{ body: '{' }, { ok: false, status: undefined, error: { kind: 'conversion' } }],
  [{ fault: 'drop-before-response' }, { ok: false, status: undefined, error: { kind: 'network' } }],
])('result never rejects: %j', async ([answer, expected], { server, client }) => {
  server.enqueue(answer)
  expect(await find(server, client, result)).toMatchObject(expected)
})
