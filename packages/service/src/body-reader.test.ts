import { test } from '@wirecall/testing'
import { expect } from 'vitest'
import { z } from 'zod'
import { empty, get, typed } from './index.js'
import { method } from './services.fixture.js'

const Item = z.object({ id: z.number() })
const chunked = (...chunks) => ({ body: chunks.values(), bodyDelay: 2 })

test.for([
  ['of length 0', () => ({})],
  ['in no chunks', chunked],
])('an empty body %s is undefined where the schema takes that', async ([, nothing], { server, client }) => {
  const call = (status, declaration) => {
    server.enqueue({ status, ...nothing() })
    return method(server, client, get('a', declaration))().catch((error) => [error.code, error.body])
  }

  expect(await call(202, { response: Item.optional() })).toBeUndefined()
  expect(await call(200, { response: Item.default({ id: 0 }) })).toEqual({ id: 0 })
  expect(await call(200, { response: Item.optional().refine(async () => true) })).toBeUndefined()
  expect(await call(404, { errors: { 404: z.void() } })).toEqual([undefined, undefined])
  for (const response of [Item, typed(), z.preprocess((value) => value.data, Item)]) {
    expect(await call(200, { response })).toEqual(['INVALID_JSON', undefined])
  }
  expect(await call(404, { errors: { 404: Item } })).toEqual(['UNEXPECTED_ERROR_BODY', ''])
  expect(server.requests.at(-1).connection).toBe(0)
})

test('an optional body of unknown length is read whole', async ({ server, client }) => {
  server.enqueue(chunked('{"id"', ':1}'))
  expect(await method(server, client, get('a', { response: Item.optional() }))()).toEqual({ id: 1 })
})

test('empty() gives undefined for any status, whatever came', async ({ server, client }) => {
  server.enqueue({ body: 'OK' }, { status: 404, body: '<h1>Not Found</h1>' })
  const call = method(server, client, get('a', { response: empty(), errors: { 404: empty() } }))

  expect(await call()).toBeUndefined()
  await expect(call()).rejects.toMatchObject({ status: 404, body: undefined, code: undefined })
  expect(server.requests[0].headers.accept).toBeUndefined()
})

test.for([
  ['9007199254740993', z.number(), true],
  ['1', z.bigint(), true],
  ['"a"', z.number(), false],
])('the id %s gets advice on 64-bit integers only where it helps', async ([id, schema, helps], { server, client }) => {
  server.handle(() => ({ body: `[{"id":${id}}]` }))
  const call = (type) => method(server, client, get('a', { response: z.array(z.object({ id: type })) }))()

  const { message } = await call(schema).catch((error) => error)

  expect(message.includes('z.union([z.number(), z.bigint()])')).toBe(helps)
  if (helps) expect(String((await call(z.union([z.number(), z.bigint()])))[0].id)).toBe(id)
})
