import { execFileSync } from 'node:child_process'
import { ndjson, streamConverter } from '@wirecall/converter-stream'
import { xml, xmlConverter } from '@wirecall/converter-xml'
import { startHttpbin } from '@wirecall/testing'
import { afterAll, expect, test } from 'vitest'
import { createApi, defineService, get, post, text, typed } from './index.js'

const httpbin = await startHttpbin()
afterAll(() => httpbin.stop())

const echo = (declaration) => post('anything', { ...declaration, response: typed() })
const api = createApi(
  defineService('Httpbin', {
    json: echo({ query: typed(), body: typed() }),
    form: echo({ form: typed() }),
    multipart: echo({ multipart: typed() }),
    text: echo({ body: text() }),
    xml: echo({ body: xml(typed()) }),
    ndjson: echo({ body: ndjson(typed()) }),
    slides: get('xml', { response: xml(typed()) }),
    lines: get('stream/{count}', { response: ndjson(typed()) }),
    teapot: get('status/418'),
  }),
  { baseUrl: httpbin.url, converters: [xmlConverter(), streamConverter()] },
)
const TRICKY = 'é 日本 😀 &=+%20"<\r\n'

test('JSON, a query, a form and text come back from httpbin', async () => {
  const values = { größe: TRICKY, list: ['1', '2'] }
  const body = { ...values, id: 2n ** 63n - 1n }
  expect(await api.json({ query: values, body })).toMatchObject({ args: values, json: body })
  expect((await api.form({ form: values })).form).toEqual(values)
  expect((await api.text({ body: TRICKY })).data).toBe(TRICKY)
})

test('multipart comes back from httpbin, with non-ASCII names and an empty file', async () => {
  const multipart = { größe: TRICKY, 日本: new File([TRICKY], 'é.txt'), empty: new File([], 'empty.txt') }
  const { form, files } = await api.multipart({ multipart })
  expect({ form, files }).toEqual({ form: { größe: TRICKY }, files: { 日本: TRICKY, empty: '' } })
})

const python = (program, input) =>
  JSON.parse(
    execFileSync('/usr/bin/python3', ['-c', `import sys, json, xml.etree.ElementTree as E\n${program}`], { input }),
  )

test("the XML that is sent is read by Python's parser, and httpbin's is read", async () => {
  const { data } = await api.xml({ body: { größe: { '@a': TRICKY, b: TRICKY } } })
  const read = python(
    'r = E.parse(sys.stdin.buffer).getroot(); print(json.dumps([r.tag, r.get("a"), r[0].text]))',
    data,
  )
  expect(read).toEqual(['größe', TRICKY, TRICKY])

  expect((await api.slides()).slideshow).toMatchObject({
    '@title': 'Sample Slide Show',
    slide: [{ '@type': 'all' }, {}],
  })
})

test("the NDJSON that is sent is read by Python's parser, and httpbin's is read", async () => {
  const { data } = await api.ndjson({ body: [TRICKY, { a: 1 }] })
  expect(python('print(json.dumps([json.loads(line) for line in sys.stdin.buffer]))', data)).toEqual([TRICKY, { a: 1 }])

  const ids = []
  for await (const line of await api.lines({ path: { count: 3 } })) ids.push(line.id)
  expect(ids).toEqual([0, 1, 2])
})

test('a status outside 2xx keeps its text', async () => {
  await expect(api.teapot()).rejects.toMatchObject({ status: 418, body: expect.stringContaining('teapot') })
})
