import { jsonConverter } from '@wirecall/converter-json'
import { multipartConverter } from '@wirecall/converter-multipart'
import { PROTOCOLS, test, testOver } from '@wirecall/testing'
import FormData from 'form-data'
import { describe, expect } from 'vitest'
import { z } from 'zod'
import { createRequest, http, post, raw, typed } from './index.js'
import { method, requestOf, usage } from './services.fixture.js'

const options = { converters: [multipartConverter()] }

describe.each(PROTOCOLS)('over %s', (protocol) => {
  const test = testOver(protocol)

  test("http('GET') may have a body", async ({ server, client }) => {
    server.enqueue({})
    await method(server, client, http('get', 'search', { body: typed() }))({ body: { q: 'a' } })
    expect(server.requests[0]).toMatchObject({ method: 'GET', text: '{"q":"a"}' })
  })
})

test('a multipart body may be left out, unless its schema needs one', async ({ server, client }) => {
  server.handle(() => ({}))
  const upload = (multipart) => method(server, client, post('a', { multipart }), options)({ multipart: undefined })

  await upload(typed())
  await upload(z.object({ a: z.string() }).optional())
  await expect(upload(z.object({ a: z.string() }))).rejects.toMatchObject({ code: 'INVALID_ARGUMENT' })

  expect(server.requests.map(({ text, headers }) => [text, headers['content-type']])).toEqual(
    Array(2).fill(['', undefined]),
  )
})

test.for([
  ['body', typed()],
  ['body', raw()],
  ['form', typed()],
  ['multipart', typed()],
])('a form from the package form-data is refused with the fix, case %#', async ([kind, type], { server, client }) => {
  const converters = [multipartConverter(), jsonConverter()]
  const request = createRequest(() => ({ client, converters }))
  const args = { [kind]: new FormData() }

  expect(() => requestOf(post('a', { [kind]: type }), args, { converters })).toThrow(usage('Use the built-in FormData'))
  await expect(request.post(server.url(), args)).rejects.toThrow('Use the built-in FormData')
})
