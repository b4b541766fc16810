import { inspect } from 'node:util'
import { Credentials, HttpError } from '@wirecall/core'
import { PROTOCOLS, test, testOver } from '@wirecall/testing'
import { describe, expect } from 'vitest'
import { z } from 'zod'
import { bytes, empty, get, raw, stream, typed } from './index.js'
import { method } from './services.fixture.js'

const Problem = z.object({ message: z.string().toUpperCase() })
const item = get('item', { response: z.object({ id: z.number() }), errors: { 404: Problem } })
const html = { headers: { 'content-type': 'text/html' }, body: '<h1>Oops</h1>' }

test('a status outside 2xx is an HttpError with the declared body', async ({ server, client }) => {
  server.enqueue({ status: 404, headers: { 'x-id': '1' }, json: { message: 'gone' } })

  const error = await method(server, client, item)().catch((thrown) => thrown)

  expect(error).toBeInstanceOf(HttpError)
  expect(error).toMatchObject({ kind: 'http', status: 404, body: { message: 'GONE' } })
  expect(error.headers.get('x-id')).toBe('1')
  expect(error.message).toBe(
    `GET ${server.url('/v1/item')}: the server answered 404 Not Found. Its reply is in error.body`,
  )
})

test.for([
  ['JSON', { json: { a: 1 } }, { a: 1 }],
  ['+json', { headers: { 'content-type': 'application/problem+json' }, body: '{"a":1}' }, { a: 1 }],
  ['a JSON-like type', { headers: { 'content-type': 'application/x-amz-json-1.1' }, body: '{"a":1}' }, { a: 1 }],
  ['JSON as text', { headers: { 'content-type': 'text/plain' }, body: '\ufeff\n[1]' }, [1]],
  ['text that starts like JSON', { body: '[error] no' }, '[error] no'],
  ['digits as text', { body: '500' }, '500'],
  ['broken JSON', { headers: { 'content-type': 'application/json' }, body: '{"a"' }, '{"a"'],
  ['HTML', html, html.body],
  ['an unknown charset', { headers: { 'content-type': 'text/plain; charset=nope' }, body: 'no' }, 'no'],
  ['nothing', {}, ''],
])('the body of an undeclared status is kept: %s', async ([, response, body], { server, client }) => {
  server.enqueue({ status: 500, ...response })
  await expect(method(server, client, item)()).rejects.toMatchObject({ kind: 'http', status: 500, body })
})

test('an HTML page where JSON was declared is still an HttpError, with the text', async ({ server, client }) => {
  server.enqueue({ status: 404, ...html })
  await expect(method(server, client, item)()).rejects.toMatchObject({
    kind: 'http',
    code: 'UNEXPECTED_ERROR_BODY',
    status: 404,
    body: html.body,
    cause: { kind: 'conversion' },
  })
})

test('the most specific status decides the type of a body', async ({ server, client }) => {
  const as = (label) => z.unknown().transform(() => label)
  const responses = { 201: as('201'), 202: empty(), '2XX': as('2XX') }
  const errors = { 404: as('404'), '4XX': as('4XX'), default: as('default') }
  const call = method(server, client, get('a', { responses, errors }))
  const bodies = []

  for (const status of [201, 202, 200, 404, 409, 503, 300]) {
    server.enqueue({ status, json: {} })
    bodies.push(await call().catch((error) => error.body))
  }

  expect(bodies).toEqual(['201', undefined, '2XX', '404', '4XX', 'default', 'default'])
  expect(server.requests[0].headers.accept).toBe('application/json')
})

test('a 2xx status that responses leaves out is an error, and its exchange ends', async ({ server, client }) => {
  server.enqueue({ body: endless() })
  await expect(method(server, client, get('a', { responses: { 201: typed() } }))()).rejects.toMatchObject({
    kind: 'conversion',
    code: 'UNEXPECTED_STATUS',
    status: 200,
    message: expect.stringContaining("Add 200 or '2XX'"),
  })
  expect(await server.requests[0].aborted).toBe(true)
})

function* endless() {
  for (;;) yield 'x'.repeat(16_384)
}

test('a schema mismatch names the method, the place and the status', async ({ server, client }) => {
  server.enqueue({ json: { id: 'one' } })
  await expect(method(server, client, item)()).rejects.toMatchObject({
    kind: 'conversion',
    code: 'SCHEMA_MISMATCH',
    message: expect.stringMatching(
      /^GET http.*item: the response to Test.call does not match its schema. id: .*status 200/,
    ),
  })
})

test.for([204, 205])('%i gives undefined where the type allows it', async (status, { server, client }) => {
  server.handle(() => ({ status }))
  const call = (response) => method(server, client, get('a', { response }))()

  expect(await call(z.object({}).optional())).toBeUndefined()
  expect(await call(typed())).toBeUndefined()
  expect(await call(bytes())).toEqual(new Uint8Array())
  await expect(call(z.object({}))).rejects.toMatchObject({ kind: 'conversion', code: 'NO_CONTENT', status })
})

test('a void endpoint reads a small body to keep its connection, and closes an endless one', async ({
  server,
  client,
}) => {
  server.enqueue({ body: 'ignored', bodyDelay: 5 }, { body: endless() })
  const call = method(server, client, get('a'))

  expect([await call(), await call()]).toEqual([undefined, undefined])
  expect(server.requests[1].connection).toBe(0)
  expect(await server.requests[1].aborted).toBe(true)
})

test('raw, bytes and stream give the body unconverted', async ({ server, client }) => {
  server.handle(() => ({ body: 'hi' }))
  const call = (response) => method(server, client, get('a', { response }))()

  expect(await (await call(raw())).text()).toBe('hi')
  expect(await call(bytes())).toEqual(Uint8Array.of(104, 105))
  expect(await new Response(await call(stream())).text()).toBe('hi')
})

test('a streamed response arrives before its end, and leaving it cancels the call', async ({ server, client }) => {
  server.enqueue({ body: endless() })
  for await (const _chunk of await method(server, client, get('a', { response: raw() }))()) break
  expect(await server.requests[0].aborted).toBe(true)
})

test.for([
  ['a status', { status: 500 }],
  ['bad JSON', { body: '{' }],
  ['bad JSON that comes late', { body: '{', bodyDelay: 5 }],
  ['a mismatch', { json: {} }],
  ['a dropped connection', { fault: 'drop-before-response' }],
])('the stack shows the caller after %s', async ([, response], { server, client }) => {
  server.enqueue(response)
  async function loadTheItem() {
    await method(server, client, item)()
  }
  await expect(loadTheItem()).rejects.toMatchObject({ stack: expect.stringContaining('loadTheItem') })
})

describe.each(PROTOCOLS)('over %s', (protocol) => {
  const test = testOver(protocol)

  test('an endless error body is a limit error that keeps the status and the start, and its exchange ends', async ({
    server,
    client,
  }) => {
    server.enqueue({ status: 500, body: endless() }, { status: 500, body: 'abc' }, { status: 500, body: 'abcd' })

    const error = await method(server, client, item)().catch((thrown) => thrown)

    expect(error).toMatchObject({ kind: 'limit', message: expect.stringMatching(/500.*Raise maxErrorBodyBytes/) })
    expect([error.cause.kind, error.cause.status, error.cause.body.length]).toEqual(['http', 500, 1024 * 1024])
    expect(await server.requests[0].aborted).toBe(true)
    await expect(method(server, client, item, { maxErrorBodyBytes: 3 })()).rejects.toMatchObject({
      kind: 'http',
      body: 'abc',
    })
    await expect(method(server, client.with({ maxBufferedBytes: 3 }), item)()).rejects.toMatchObject({
      message: expect.stringContaining('Raise maxBufferedBytes'),
      cause: { body: 'abc' },
    })
  })

  test('an HttpError shows no secret of the request or the response', async ({ server, client }) => {
    server.enqueue({ status: 500, headers: { 'set-cookie': 'sid=hunter2', odd: 'hunter2' } })
    const defaults = { query: { api_key: 'hunter2' }, headers: { authorization: 'hunter2', odd: 'hunter2' } }
    const tags = [Credentials.of([{ in: 'header', name: 'odd' }])]

    const error = await method(server, client, item, { defaults })({ tags }).catch((thrown) => thrown)

    expect(error.status).toBe(500)
    expect(inspect(error, { depth: 9 }) + JSON.stringify(error)).not.toContain('hunter2')
  })
})
