import { failureOf, test } from '@wirecall/testing'
import { describe, expect } from 'vitest'
import { z } from 'zod'
import { createApi, defineService, get, HttpRequest, request } from './index.js'

const Item = z.object({ id: z.number() })
const LateItem = Item.refine(async () => false)
const call = (response) => (client, baseUrl, options) =>
  createApi(defineService('Shop', { item: get('', { response }) }), { client, baseUrl }).item(options)
const oneLine = (schema) => (client, url, options) => request.with({ client })(url, options).json(schema)

const SILENT = { fault: 'stall' }
const OF_THE_ENGINE = [
  ['a cut', 'network', { fault: 'drop-before-response' }],
  ['a call timeout', 'timeout', SILENT, () => ({ timeouts: { call: 5 } })],
  ['an abort', 'canceled', SILENT, () => ({ signal: AbortSignal.timeout(5) })],
  ['an earlier abort', 'canceled', SILENT, () => ({ signal: AbortSignal.abort() })],
]
const OF_THE_BODY = [
  ['a status', 'http', { status: 404 }],
  ['a whole body', 'conversion', { body: '{}' }],
  ['a body in pieces', 'conversion', { body: ['{', '}'], bodyDelay: 5 }],
]

describe.each([
  ['a call', (client, url, options) => client.newCall(new HttpRequest(url, options)).execute(), OF_THE_ENGINE],
  ['a method', call(Item), [...OF_THE_ENGINE, ...OF_THE_BODY]],
  ['a method with an asynchronous schema', call(LateItem), OF_THE_BODY],
  ['request()', oneLine(Item), [...OF_THE_ENGINE, ...OF_THE_BODY]],
  ['request() with an asynchronous schema', oneLine(LateItem), OF_THE_BODY],
])('the stack of an error from %s names the caller', (_, send, failures) => {
  test.for(failures)('after %s', async ([, kind, answer, options], { server, client }) => {
    server.handle(() => answer)
    async function loadInvoices() {
      await send(client, server.url('/'), options?.())
    }

    const error = await failureOf(loadInvoices())

    expect(error.kind).toBe(kind)
    expect(error.stack).toContain('loadInvoices')
  })
})
