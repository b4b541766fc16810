import { json, jsonConverter } from '@wirecall/converter-json'
import { multipartConverter } from '@wirecall/converter-multipart'
import { text, textConverter } from '@wirecall/converter-text'
import { test } from '@wirecall/testing'
import { expect } from 'vitest'
import { post, raw, typed } from '../index.js'
import { method } from '../services.fixture.js'

const converters = [textConverter(), multipartConverter(), jsonConverter()]
const JSON_TYPE = 'application/json'
const FORM = 'application/x-www-form-urlencoded'
const PATCH = 'application/merge-patch+json'
const MULTIPART = expect.stringMatching(/^multipart\/form-data; boundary=/)

test.for([
  [JSON_TYPE, 'multipart', typed(), { a: 1 }, MULTIPART],
  [JSON_TYPE, 'form', typed(), { a: 1 }, FORM],
  [JSON_TYPE, 'body', text(), 'hello', 'text/plain; charset=utf-8'],
  [JSON_TYPE, 'body', json(typed(), { mediaType: PATCH }), {}, PATCH],
  [JSON_TYPE, 'body', raw(), new Blob(['a'], { type: 'image/png' }), 'image/png'],
  [JSON_TYPE, 'body', raw(), Uint8Array.of(0x89, 0x50), undefined],
  [JSON_TYPE, 'body', raw(), ' {"a":1}', JSON_TYPE],
  [JSON_TYPE, 'body', raw(), Buffer.from('[1]'), JSON_TYPE],
  ['application/vnd.api+json', 'body', typed(), {}, 'application/vnd.api+json'],
  ['application/x-amz-json-1.1', 'body', typed(), {}, 'application/x-amz-json-1.1'],
  ['application/xml', 'body', typed(), {}, JSON_TYPE],
  ['text/csv', 'body', text(), 'a,b', 'text/csv'],
  [FORM, 'body', typed(), {}, JSON_TYPE],
  [`${FORM}; charset=utf-8`, 'form', typed(), { a: 1 }, `${FORM}; charset=utf-8`],
  ['multipart/form-data', 'multipart', typed(), { a: 1 }, MULTIPART],
  ['multipart/form-data', 'body', typed(), {}, JSON_TYPE],
])('the default %s labels %s %# only if it fits', async ([label, kind, type, value, sent], { server, client }) => {
  server.enqueue({})
  const options = { converters, headers: { 'Content-Type': label } }

  await method(server, client, post('a', { [kind]: type }), options)({ [kind]: value })

  expect(server.requests[0].headers['content-type']).toEqual(sent)
})

test("a call's own Content-Type always wins, unless it would hide a multipart body", async ({ server, client }) => {
  server.handle(() => ({}))
  const headers = { 'content-type': JSON_TYPE }

  await method(server, client, post('a', { body: raw() }))({ body: 'hello', headers })
  await method(server, client, post('a', { multipart: typed() }), { converters })({ multipart: { a: 1 }, headers })

  expect(server.requests.map((request) => request.headers['content-type'])).toEqual([JSON_TYPE, MULTIPART])
})
