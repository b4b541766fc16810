import { test } from '@wirecall/testing'
import { expect } from 'vitest'
import { createApi, defineService, post } from 'wirecall'
import { z } from 'zod'
import { text } from './index.js'

const Texts = defineService('Texts', {
  ...Object.fromEntries(
    ['string', 'number', 'boolean', 'bigint'].map((name) => [
      name,
      post('a', { body: text(name), response: text(name) }),
    ]),
  ),
  checked: post('a', { body: text('string', { mediaType: 'text/csv' }), response: text(z.enum(['up', 'down'])) }),
})
const apiOf = (server, client) => createApi(Texts, { baseUrl: server.url(), client })

test.for([' é😀\r\n', '', -1.5e-7, 0, false, 2n ** 70n])('%s goes there and back', async (body, { server, client }) => {
  server.handle((request) => ({ body: request.body }))
  expect(await apiOf(server, client)[typeof body]({ body })).toBe(body)
  expect(server.requests[0]).toMatchObject({
    text: String(body),
    headers: { 'content-type': 'text/plain; charset=utf-8' },
  })
})

test('white space and case around a scalar do not matter, and 204 is the empty string', async ({ server, client }) => {
  server.enqueue({ body: '\ufeff 42\r\n' }, { body: 'True\n' }, { status: 204 })
  const api = apiOf(server, client)
  expect([await api.number(), await api.boolean(), await api.string()]).toEqual([42, true, ''])
})

test.for([
  ['number', ''],
  ['number', '0x10'],
  ['number', '1,5'],
  ['number', '1e999'],
  ['number', '9007199254740993'],
  ['boolean', 'yes'],
  ['bigint', ''],
  ['bigint', '1.5'],
])('a %s is not read from "%s"', async ([name, body], { server, client }) => {
  server.enqueue({ body })
  await expect(apiOf(server, client)[name]()).rejects.toMatchObject({ kind: 'conversion', code: 'INVALID_TEXT' })
})

test('a bigint of more than 4,096 digits is a limit error', async ({ server, client }) => {
  server.enqueue({ body: `-${'9'.repeat(4096)}\n` }, { body: '9'.repeat(4097) })
  const api = apiOf(server, client)
  expect(await api.bigint()).toBe(1n - 10n ** 4096n)
  await expect(api.bigint()).rejects.toMatchObject({ kind: 'limit', code: 'INTEGER_TOO_LONG' })
})

test('a schema checks the text', async ({ server, client }) => {
  server.enqueue({ body: 'up' }, { body: 'sideways' })
  const api = apiOf(server, client)
  expect(await api.checked({ body: 'a,b' })).toBe('up')
  expect(server.requests[0].headers['content-type']).toBe('text/csv')
  await expect(api.checked()).rejects.toMatchObject({ code: 'SCHEMA_MISMATCH' })
})

test('an object is not text', async ({ server, client }) => {
  await expect(apiOf(server, client).string({ body: {} })).rejects.toThrow('Texts.string: a text body must be')
  expect(() => text('date')).toThrow('text() takes')
})

test('text that would be changed or mislabelled is refused', async ({ server, client }) => {
  server.enqueue({})
  const Legacy = defineService('Legacy', {
    save: post('a', { body: text('string', { mediaType: 'text/csv; charset=iso-8859-1' }) }),
  })
  const { save } = createApi(Legacy, { baseUrl: server.url(), client })

  await save({ body: 'a,b' })
  await expect(save({ body: 'é' })).rejects.toThrow('is written as UTF-8, but its media type says iso-8859-1')
  await expect(apiOf(server, client).string({ body: '😀'.slice(0, 1) })).rejects.toThrow('half of a character')
  expect(server.requests.map((request) => request.text)).toEqual(['a,b'])
})

test('a label that names no encoding does not hide UTF-8', async ({ server, client }) => {
  server.enqueue({ headers: { 'content-type': 'text/plain; charset=utf8mb4' }, body: 'é😀' })
  expect(await apiOf(server, client).string()).toBe('é😀')
})
