import { once } from 'node:events'
import { failureOf } from '@wirecall/testing'
import express from 'express'
import { middleware } from 'express-openapi-validator'
import { expect, onTestFinished, test } from 'vitest'
import { documentOf, generateFrom, json, object, STRING } from './documents.fixture.js'

const INTEGER = { type: 'integer' }
const LIST = [{ type: 'array', items: STRING }, ['blue', 'é&=']]
const NUMBERS = [{ type: 'array', items: INTEGER }, [3, 4, 5]]
const OBJECT = [object({ R: INTEGER, G: INTEGER }), { R: 100, G: 200 }]
const TEXT = [STRING, 'a b/é?&=+%']
const SLOTS = { path: 'path', query: 'query', header: 'headers', cookie: 'cookies' }

/** A client of `document`, and a server that is guarded by it and answers with what the guard parsed. */
async function connect(operations, components, settings, options) {
  const echoing = Object.entries(operations).map(([key, operation]) => [
    key,
    { responses: { 200: json({}) }, ...operation },
  ])
  const document = documentOf(Object.fromEntries(echoing), components, { openapi: '3.0.3' })
  // The guard leaves OAuth to a function of the server's.
  const handlers = {
    scheme: ({ headers }, _scopes, { type }) => type !== 'oauth2' || headers.authorization === 'Bearer k-1',
  }
  const validateSecurity = { handlers }
  const app = express()
    .set('query parser', 'extended')
    .use(
      express.json({ type: ['json', '+json'] }),
      express.urlencoded({ extended: true }),
      express.text(),
      express.raw(),
    )
    .use((request, _response, next) => {
      const pairs = request.headers.cookie?.split('; ').map((pair) => pair.split('=').map(decodeURIComponent))
      request.cookies = Object.fromEntries(pairs ?? [])
      next()
    })
    .use(middleware({ apiSpec: structuredClone(document), validateRequests: { coerceTypes: true }, validateSecurity }))
    .use(({ openapi, query, headers, cookies, body, files }, response) => {
      const uploads = files?.map(({ fieldname, originalname, mimetype, buffer }) => [
        fieldname,
        originalname,
        mimetype,
        `${buffer}`,
      ])
      response.json({ path: openapi.pathParams, query, headers, cookies, body, uploads })
    })
    .use(({ status = 500, message }, _request, response, _next) => response.status(status).json({ message }))
  const server = app.listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  const { load, warnings } = await generateFrom(document, options)
  expect(warnings).toEqual([])
  return load().createShop({ baseUrl: `http://127.0.0.1:${server.address().port}`, ...settings })
}

const withParameter = (parameter) => ({
  [`GET /a${parameter.in === 'path' ? '/{color}' : ''} call`]: {
    parameters: [{ name: 'color', required: true, ...parameter }],
  },
})

// The guard cannot parse the other styles of paths and headers. The tests of `service` hold those to OpenAPI's table.
test.for([
  ['path', 'simple', false, TEXT],
  ['path', 'simple', false, NUMBERS],
  ['query', 'form', true, TEXT],
  ['query', 'form', true, LIST],
  ['query', 'form', false, LIST],
  ['query', 'form', true, OBJECT],
  ['query', 'form', false, OBJECT],
  ['query', 'spaceDelimited', false, LIST],
  ['query', 'spaceDelimited', true, LIST],
  ['query', 'pipeDelimited', false, LIST],
  ['query', 'pipeDelimited', true, LIST],
  ['query', 'deepObject', true, OBJECT],
  ['query', 'deepObject', true, [object({ inner: OBJECT[0], list: LIST[0] }), { inner: OBJECT[1], list: LIST[1] }]],
  ['header', 'simple', false, [STRING, 'a b']],
  ['header', 'simple', false, NUMBERS],
  ['cookie', 'form', true, TEXT],
  ['cookie', 'form', false, NUMBERS],
])(
  'the guard reads back a parameter in %s, of the style %s, with explode %s: %j',
  async ([place, style, explode, [schema, color]]) => {
    const shop = await connect(withParameter({ in: place, style, explode, schema }))

    const seen = await shop.call({ [SLOTS[place]]: { color } })

    expect(seen[SLOTS[place]].color).toEqual(color)
  },
)

test('the guard reads back a query value that is JSON', async () => {
  const [schema, color] = OBJECT
  const shop = await connect(withParameter({ in: 'query', content: { 'application/json': { schema } } }))

  expect((await shop.call({ query: { color } })).query.color).toEqual(color)
})

const FIELDS = [object({ name: STRING, count: INTEGER, tags: LIST[0] }), { name: TEXT[1], count: 2, tags: LIST[1] }]
const BINARY = { ...STRING, format: 'binary' }
const taking = (mediaType, schema, encoding) => ({
  'POST /a call': { requestBody: { required: true, content: { [mediaType]: { schema, encoding } } } },
})

test.for([
  ['application/json', 'body', FIELDS],
  ['application/merge-patch+json', 'body', FIELDS],
  ['application/x-www-form-urlencoded', 'form', FIELDS],
  [
    'application/x-www-form-urlencoded',
    'form',
    [object({ color: OBJECT[0] }), { color: OBJECT[1] }],
    { color: { style: 'deepObject', explode: true } },
  ],
  ['multipart/form-data', 'multipart', FIELDS],
  ['multipart/form-data', 'multipart', [object({ color: OBJECT[0] }), { color: OBJECT[1] }]],
  ['text/plain', 'body', TEXT],
])('the guard reads back a body of %s', async ([mediaType, key, [schema, value], encoding]) => {
  for (const options of [{}, { schemas: 'zod' }]) {
    const shop = await connect(taking(mediaType, schema, encoding), {}, {}, options)

    expect((await shop.call({ [key]: value })).body).toEqual(value)
  }
})

test('the guard takes bytes, and files in a multipart body', async () => {
  const bytes = await connect(taking('application/octet-stream', BINARY))
  const files = await connect(
    taking('multipart/form-data', object({ photo: BINARY, more: { type: 'array', items: BINARY } }), {
      photo: { contentType: 'image/png' },
    }),
  )

  const sent = await bytes.call({ body: Uint8Array.of(0, 255) })
  const { uploads } = await files.call({
    multipart: {
      photo: new File(['a'], 'a.png'),
      more: ['b', 'c'].map((text) => new File([text], `${text}.txt`, { type: 'text/plain' })),
    },
  })

  expect(sent.body.data).toEqual([0, 255])
  expect(uploads).toEqual([
    ['photo', 'a.png', 'image/png', 'a'],
    ['more', 'b.txt', 'text/plain', 'b'],
    ['more', 'c.txt', 'text/plain', 'c'],
  ])
})

test.for([
  [{ type: 'apiKey', in: 'header', name: 'X-Key' }, 'k-1'],
  [{ type: 'apiKey', in: 'query', name: 'key' }, 'k-1'],
  [{ type: 'apiKey', in: 'cookie', name: 'key' }, 'k-1'],
  [
    { type: 'http', scheme: 'basic' },
    { username: 'user-1', password: 'p' },
  ],
  [{ type: 'http', scheme: 'bearer' }, 'k-1'],
  [{ type: 'oauth2', flows: { clientCredentials: { tokenUrl: '/token', scopes: {} } } }, 'k-1'],
])('the guard wants the scheme %j, and takes it', async ([scheme, credential]) => {
  const as = (auth) =>
    connect({ 'GET /a call': { security: [{ scheme: [] }] } }, { securitySchemes: { scheme } }, { auth })

  expect(await failureOf((await as({})).call())).toMatchObject({ status: 401 })
  expect(await (await as({ scheme: credential })).call()).toHaveProperty('headers')
})

test('the guard refuses what the document forbids', async () => {
  const shop = await connect(taking('application/json', FIELDS[0]))

  expect(await failureOf(shop.call({ body: { name: 'a' } }))).toMatchObject({ status: 400 })
})
