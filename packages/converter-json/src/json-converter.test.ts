import { PROTOCOLS, test, testOver } from '@wirecall/testing'
import { type } from 'arktype'
import * as v from 'valibot'
import { describe, expect } from 'vitest'
import { createApi, defineService, post, typed } from 'wirecall'
import { z } from 'zod'
import { json, jsonConverter } from './index.js'

const method = (server, client, declaration, options = {}) =>
  createApi(defineService('Test', { call: post('a', declaration) }), { baseUrl: server.url(), client, ...options }).call

test.for([
  ['zod', z.object({ items: z.array(z.object({ id: z.number() })) })],
  ['valibot', v.object({ items: v.array(v.object({ id: v.number() })) })],
  ['arktype', type({ items: type({ id: 'number' }).array() })],
  ['asynchronous zod', z.object({ items: z.array(z.object({ id: z.any().refine(async (id) => id === 1) })) })],
  ['asynchronous valibot', v.objectAsync({ items: v.arrayAsync(v.objectAsync({ id: v.number() })) })],
])('%s checks a response, and issues have their path', async ([, response], { server, client }) => {
  server.enqueue({ json: { items: [{ id: 1 }] } }, { json: { items: [{ id: 1 }, { id: 'x' }] } })
  const call = method(server, client, { response })

  expect(await call()).toEqual({ items: [{ id: 1 }] })
  await expect(call()).rejects.toMatchObject({
    kind: 'conversion',
    message: expect.stringContaining('items.1.id: '),
    issues: [{ path: ['items', 1, 'id'], message: expect.any(String) }],
  })
})

const TEXT = '{\r\n  "name": "café €"\r\n}\r\n\r\n'
const cp1252 = Buffer.from(TEXT.replace('€', '\x80'), 'latin1')

describe.each(PROTOCOLS)('over %s', (protocol) => {
  const test = testOver(protocol)

  test.for([
    ['application/vnd.api+json', Buffer.from(TEXT)],
    ['text/plain', Buffer.from(`\ufeff${TEXT}`)],
    ['text/plain; charset=iso-8859-1', Buffer.from(`\ufeff${TEXT}`)],
    ['application/json; charset=utf-8', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
    ['application/json', Buffer.from(TEXT, 'utf16le').swap16()],
    ['application/json; charset="Windows-1252"', cp1252],
    ['application/json;charset=ISO-8859-1', cp1252],
  ])('%s, written as tools do, gives the value of clean UTF-8', async ([contentType, body], { server, client }) => {
    const response = { headers: { 'content-type': contentType }, body }
    server.enqueue(response, { ...response, bodyDelay: 5 })
    const call = method(server, client, { response: typed() })
    expect([await call(), await call()]).toEqual([{ name: 'café €' }, { name: 'café €' }])
  })

  test.for([
    ['', 'the body is empty'],
    ['{"a":', 'cut short at position 5'],
    ['{}{}', 'followed by more text at position 2'],
    ['<html></html>', 'the body is HTML'],
    [cp1252, 'not valid utf-8'],
  ])('bad JSON %# is a conversion error with status, type and place', async ([body, problem], { server, client }) => {
    server.enqueue({ status: 201, headers: { 'content-type': 'text/x' }, body })
    await expect(method(server, client, { response: typed() })()).rejects.toMatchObject({
      kind: 'conversion',
      status: 201,
      contentType: 'text/x',
      message: expect.stringMatching(new RegExp(`^POST http.*${problem}.*\\(status 201, text/x\\)$`)),
    })
  })

  test('a 64-bit id keeps its digits both ways, and options choose its form', async ({ server, client }) => {
    server.handle((request) => ({ body: request.body }))
    const body = { id: 2n ** 63n + 1n }
    const converters = [jsonConverter({ bigIntegers: 'string' })]
    const echo = (response, options) => method(server, client, { body: typed(), response }, options)({ body })

    expect(await echo(typed())).toEqual(body)
    expect(server.requests[0].text).toBe('{"id":9223372036854775809}')
    expect(await echo(typed(), { converters })).toEqual({ id: '9223372036854775809' })
    expect(await echo(json(typed(), { bigIntegers: 'number' }), { converters })).toEqual({ id: 2 ** 63 })
  })
})

test('a media type of its own is sent and accepted', async ({ server, client }) => {
  server.enqueue({ json: 1 })
  const mediaType = 'application/vnd.api+json'
  await method(server, client, { body: json(typed(), { mediaType }), response: json(typed(), { mediaType }) })({
    body: null,
  })
  expect(server.requests[0]).toMatchObject({ text: 'null', headers: { 'content-type': mediaType, accept: mediaType } })
})

test("a small body still obeys the client's bound", async ({ server, client }) => {
  server.enqueue({ json: 'x'.repeat(20) })
  const call = method(server, client, { response: typed() }, { maxBufferedBytes: 10 })
  await expect(call()).rejects.toMatchObject({ kind: 'limit' })
})

test.for([new Blob(['x']), new Uint8Array(1), new FormData(), new Map([[1, 2]])])(
  '%s is refused, not sent as {}',
  async (body, { server, client }) => {
    await expect(method(server, client, { body: typed() })({ body })).rejects.toThrow(
      'Test.call: the body is not plain data',
    )
  },
)

test('bad options are refused', () => {
  expect(() => jsonConverter({ bigIntegers: true })).toThrow('bigIntegers must be')
  expect(() => json(typed(), { bigints: 'string' })).toThrow('no option "bigints"')
  expect(() => json({})).toThrow('json() needs a Standard Schema')
})

test('a value that would be lost is refused with its path, and nothing is sent', async ({ server, client }) => {
  await expect(method(server, client, { body: typed() })({ body: { a: [{ tags: new Set(['a']) }] } })).rejects.toThrow(
    'Test.call: a[0].tags cannot be sent as JSON, since it is a Set',
  )
  expect(server.requests).toEqual([])
})

test.for(['iso-8859-1', 'utf8mb4'])('valid UTF-8 labelled %s is UTF-8', async (charset, { server, client }) => {
  const response = { headers: { 'content-type': `application/json; charset=${charset}` }, body: '"é"' }
  server.enqueue(response, { ...response, bodyDelay: 5 })
  const call = method(server, client, { response: typed() })
  expect([await call(), await call()]).toEqual(['é', 'é'])
})

test('one schema takes 64-bit ids of any size, both ways', async ({ server, client }) => {
  server.handle((request) => ({ body: request.body }))
  const Ids = z.array(z.union([z.number(), z.bigint()]))
  const body = [7, 2n ** 63n - 1n]
  expect(await method(server, client, { body: Ids, response: Ids })({ body })).toEqual(body)
  expect(server.requests[0].text).toBe('[7,9223372036854775807]')
})
