import { chunksSource, ResponseBody } from '@wirecall/core'
import { test } from '@wirecall/testing'
import fc from 'fast-check'
import { expect } from 'vitest'
import { createApi, defineService, get } from 'wirecall'
import { parts, readParts } from './index.js'

const MIXED = 'multipart/mixed; boundary="b"'
const anySize = fc.integer({ min: 1, max: 20 })

/** Each part as `[headers, content]`, followed by the error's code if reading fails. */
async function read(latin1, size = latin1.length) {
  const bytes = Buffer.from(latin1, 'latin1')
  const chunks = Array.from({ length: Math.ceil(bytes.length / (size || 1)) }, (_, n) =>
    bytes.subarray(n * size, (n + 1) * size),
  )
  const found = []
  try {
    for await (const { headers, body } of readParts(new ResponseBody(chunksSource(chunks), { contentType: MIXED }))) {
      found.push([headers.toFlat(), Buffer.from(await body.bytes()).toString('latin1')])
    }
  } catch (error) {
    found.push(error.code)
  }
  return found
}

const apiOf = (server, client) =>
  createApi(defineService('Test', { call: get('a', { response: parts() }) }), { baseUrl: server.url(), client })

test("what Node's FormData writes is read, with non-ASCII names and an empty file", async ({ server, client }) => {
  const form = new FormData()
  form.append('größe "x"', 'é')
  form.append('file', new File([], '日本.txt'))
  const written = new Response(form)
  server.enqueue({ headers: Object.fromEntries(written.headers), body: new Uint8Array(await written.arrayBuffer()) })

  const found = []
  for await (const { name, filename, body } of await apiOf(server, client).call())
    found.push([name, filename, await body.text()])

  expect(found).toEqual([
    ['größe "x"', undefined, 'é'],
    ['file', '日本.txt', ''],
  ])
})

test.for([
  ['preamble, padding and epilogue', 'pre\r\n--b \t\r\nA: 1\r\n\r\nx\r\n--b--\r\nafter', [[['A', '1'], 'x']]],
  ['LF alone', '--b\nA: 1\n\nx\n--b--', [[['A', '1'], 'x']]],
  [
    'no headers, or no body',
    '--b\r\n\r\nx\r\n--b\r\nA: 1\r\n\r\n--b--',
    [
      [[], 'x'],
      [['A', '1'], ''],
    ],
  ],
  ['a folded header', '--b\r\nA: 1\r\n 2\r\n\r\n\r\n--b--', [[['A', '1 2'], '']]],
  ['a longer boundary within', '--b\r\n\r\n\r\n--b2\r\n--b-x\r\n--b--', [[[], '\r\n--b2\r\n--b-x']]],
  ['no parts', '--b--', []],
  ['a cut part', '--b\r\n\r\nx\r\n--b\r\n\r\ny', [[[], 'x'], 'INVALID_MULTIPART']],
  ['no boundary', 'hello', ['INVALID_MULTIPART']],
  ['a malformed header', '--b\r\nno colon\r\n\r\n\r\n--b--', ['INVALID_MULTIPART']],
])('%s', async ([, text, expected]) => {
  expect(await read(text)).toEqual(expected)
  expect(await read(text, 1)).toEqual(expected)
})

test('any contents come back under any split into chunks', async () => {
  const content = fc.string({ unit: fc.constantFrom('\r', '\n', '-', '--', '\r\n--bb', '\r\n--', 'x', '\0', '\xff') })
  await fc.assert(
    fc.asyncProperty(fc.array(content), anySize, async (contents, size) => {
      const text = `${contents.map((one, n) => `--b\r\nN: ${n}\r\n\r\n${one}\r\n`).join('')}--b--\r\n`
      expect(await read(text, size)).toEqual(contents.map((one, n) => [['N', `${n}`], one]))
    }),
    { seed: 1, numRuns: 300 },
  )
})

test('random input gives parts or a conversion error, the same under any split', async () => {
  const unit = fc.constantFrom(
    '\r\n--b',
    '\r\n--b\r\n',
    '--',
    '\r\n',
    '\r',
    '\n',
    'A:',
    ' ',
    '\0',
    '\xe9',
    'Content-Disposition: ;name*=',
    "x''%",
  )
  await fc.assert(
    fc.asyncProperty(fc.string({ unit, maxLength: 30, size: 'max' }), anySize, async (text, size) => {
      const whole = await read(text)
      expect(whole.filter((item) => !Array.isArray(item) && item !== 'INVALID_MULTIPART')).toEqual([])
      expect(await read(text, size)).toEqual(whole)
    }),
    { seed: 1, numRuns: 1000 },
  )
})

test('megabytes of near-boundaries are read', async () => {
  const content = '\n--bx\n\n-'.repeat(250_000)
  expect((await read(`--b\r\n\r\n${content}\r\n--b--`, 65_536))[0][1] === content).toBe(true)
})

test('an endless header block is a limit error', async ({ server, client }) => {
  function* body() {
    yield '--b\r\n'
    for (;;) yield 'A: 1\r\n'.repeat(500)
  }
  server.enqueue({ headers: { 'content-type': MIXED }, body: body() })
  await expect((await apiOf(server, client).call()).next()).rejects.toMatchObject({
    kind: 'limit',
    code: 'PART_HEADERS_TOO_LARGE',
  })
  expect(await server.requests[0].aborted).toBe(true)
})

test('parts arrive before the end, an unread one is skipped, and leaving cancels', async ({ server, client }) => {
  const second = "--b\r\nContent-Disposition: attachment; filename*=UTF-8''%E2%82%AC.txt\r\n\r\nstart"
  server.enqueue({
    headers: { 'content-type': MIXED },
    body: ['--b\r\n\r\none\r\n', second],
    fault: 'stall-during-body',
  })
  const stream = await apiOf(server, client).call()

  const [first, next] = [(await stream.next()).value, (await stream.next()).value]

  await expect(first.body.text()).rejects.toMatchObject({ code: 'BODY_USED' })
  expect([next.filename, Buffer.from(await next.body.peek(5)).toString()]).toEqual(['€.txt', 'start'])
  await stream.return()
  expect(await server.requests[0].aborted).toBe(true)
})

test('a response that is not multipart is a conversion error', async ({ server, client }) => {
  server.enqueue({ json: {} })
  await expect(apiOf(server, client).call()).rejects.toMatchObject({
    code: 'INVALID_MULTIPART',
    contentType: 'application/json',
  })
})

test('a boundary of more than 256 characters is a limit error', () => {
  const body = new ResponseBody('', { contentType: `multipart/mixed; boundary=${'b'.repeat(257)}` })
  expect(() => readParts(body)).toThrow(expect.objectContaining({ kind: 'limit', code: 'BOUNDARY_TOO_LONG' }))
})
