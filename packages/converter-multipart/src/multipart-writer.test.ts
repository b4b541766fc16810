import { createReadStream, openAsBlob } from 'node:fs'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { Busboy } from '@fastify/busboy'
import { xml, xmlConverter } from '@wirecall/converter-xml'
import { PROTOCOLS, test, testOver } from '@wirecall/testing'
import fc from 'fast-check'
import { describe, expect, onTestFinished } from 'vitest'
import { createApi, defineService, post, typed } from 'wirecall'
import { z } from 'zod'
import { multipart, part } from './index.js'

function method(server, client, type = typed(), declared = {}) {
  server.handle(() => ({}))
  const Test = defineService('Test', { call: post('a', { multipart: type, ...declared }) })
  const api = createApi(Test, { baseUrl: server.url(), client, converters: [xmlConverter()] })
  return async (value) => {
    await api.call({ multipart: value })
    return server.requests.at(-1)
  }
}

/** What busboy reads: `[name, text]` for a field, `[name, filename, type, bytes]` for a file. */
async function parse({ headers, body }) {
  const found = []
  const busboy = new Busboy({ headers, preservePath: true })
  busboy.on('field', (name, value) => found.push([name, value]))
  busboy.on('file', (name, file, filename, _, type) =>
    found.push(buffer(file).then((bytes) => [name, filename, type, [...bytes]])),
  )
  await new Promise((resolve, reject) => busboy.on('finish', resolve).on('error', reject).end(body))
  return Promise.all(found)
}

const boundaryOf = (request) => request.headers['content-type'].split('boundary=')[1]
const shown = (request) => request.text.replaceAll(boundaryOf(request), 'B').replaceAll('\r\n', '|')

test('fields, files and JSON round-trip through busboy', async ({ server, client }) => {
  const request = await method(
    server,
    client,
  )({
    größe: 'é😀',
    tag: [1, true, null],
    skipped: undefined,
    meta: { id: 1 },
    photo: new File([Uint8Array.of(0, 255)], '日本.png', { type: 'image/png' }),
    empty: new File([], 'empty.txt'),
    bytes: Uint8Array.of(1),
    piped: part(Readable.from(['a']), { filename: 'a.csv', contentType: 'text/csv' }),
  })

  expect(await parse(request)).toEqual([
    ['größe', 'é😀'],
    ['tag', '1'],
    ['tag', 'true'],
    ['meta', '{"id":1}'],
    ['photo', '日本.png', 'image/png', [0, 255]],
    ['empty', 'empty.txt', 'application/octet-stream', []],
    ['bytes', 'blob', 'application/octet-stream', [1]],
    ['piped', 'a.csv', 'text/csv', [97]],
  ])
})

test('any fields and files round-trip through busboy', async ({ server, client }) => {
  const send = method(server, client)
  const name = fc.string({ unit: fc.constantFrom('a', 'é', '日', '😀', ';', '=', ' b', '-'), minLength: 1 })
  const text = fc.oneof(fc.string({ unit: 'grapheme' }), fc.constantFrom('\r\n--', '\n', '\r\n\r\n'))
  const field = fc.oneof(fc.tuple(name, text), fc.tuple(name, name, fc.constant('a/b'), fc.array(fc.nat(255))))
  await fc.assert(
    fc.asyncProperty(fc.array(field, { minLength: 1 }), async (fields) => {
      const pairs = fields.map(([key, value, type, bytes]) => [
        key,
        bytes ? new File([Uint8Array.from(bytes)], value, { type }) : value,
      ])
      expect(await parse(await send(pairs.values()))).toEqual(fields)
    }),
    { seed: 1, numRuns: 60 },
  )
})

test.for(['mixed', 'alternative', 'digest', 'parallel'])(
  'multipart/%s takes an array',
  async (subtype, { server, client }) => {
    const request = await method(server, client, multipart(typed(), { subtype }))(['hi', new File(['x'], 'x.bin')])

    expect(request.headers['content-type']).toBe(`multipart/${subtype}; boundary=${boundaryOf(request)}`)
    expect(shown(request)).toBe(
      '--B|Content-Type: text/plain; charset=utf-8||hi|' +
        '--B|Content-Disposition: attachment; filename="x.bin"|Content-Type: application/octet-stream||x|--B--|',
    )
  },
)

test('multipart/related names the type of its first part, and parts have headers', async ({ server, client }) => {
  const related = multipart(typed(), { subtype: 'related', parameters: { start: '<a>' } })
  const request = await method(server, client, related)([part({ n: 1 }, { headers: { 'Content-ID': '<a>' } })])

  expect(request.headers['content-type']).toMatch(
    /^multipart\/related; start="<a>"; type="application\/json"; boundary=/,
  )
  expect(shown(request)).toBe('--B|Content-Type: application/json|Content-ID: <a>||{"n":1}|--B--|')
})

test('parts are converted and checked by their declared types', async ({ server, client }) => {
  const send = method(server, client, multipart(typed(), { parts: { doc: xml(typed()), ids: z.array(z.number()) } }))

  expect(await parse(await send({ doc: { a: 1 }, ids: [1, 2] }))).toEqual([
    ['doc', '<?xml version="1.0" encoding="UTF-8"?><a>1</a>'],
    ['ids', '[1,2]'],
  ])
  await expect(send({ ids: ['x'] })).rejects.toThrow('Test.call: part "ids" does not match')
})

test('a declared Content-Type keeps the boundary', async ({ server, client }) => {
  const send = method(server, client, typed(), { fixedHeaders: { 'content-type': 'multipart/form-data' } })
  expect(await parse(await send({ a: 'b' }))).toEqual([['a', 'b']])
})

describe.each(PROTOCOLS)('over %s', (protocol) => {
  const test = testOver(protocol)

  test('a file streams from disk with a known length, under a boundary that is new each time', async ({
    server,
    client,
  }) => {
    const directory = await mkdtemp(join(tmpdir(), 'wirecall-'))
    onTestFinished(() => rm(directory, { recursive: true }))
    await writeFile(join(directory, 'big'), Buffer.alloc(600_000, 7))
    const file = await openAsBlob(join(directory, 'big'))
    const bodies = []
    const spy = (chain) => {
      bodies.push(chain.request.body)
      return chain.proceed(chain.request)
    }
    const send = method(server, client.with({ interceptors: [spy] }))

    const [first, second] = [await send({ file }), await send({ file })]

    const source = bodies[0].open()
    for (let chunk = await source.read(); chunk; chunk = await source.read()) expect(chunk.length).toBeLessThan(300_000)
    expect(bodies[0]).toMatchObject({ isReplayable: true, contentLength: first.bodyLength })
    expect(first.headers['content-length']).toBe(String(first.bodyLength))
    expect((await parse(first))[0][3].length).toBe(600_000)
    expect(boundaryOf(first)).toMatch(/[\da-f]{32}$/)
    expect(boundaryOf(first)).not.toBe(boundaryOf(second))
  })

  test('CR, LF and NUL are escaped in names, and refused in types and headers', async ({ server, client }) => {
    const send = method(server, client)
    const request = await send({ 'a"\r\n': part('x', { filename: 'b\0\r\nX: y' }) })
    expect(shown(request)).toBe(
      '--B|Content-Disposition: form-data; name="a%22%0D%0A"; filename="b%00%0D%0AX: y"||x|--B--|',
    )

    for (const options of [
      { contentType: 'a/b\r\nhunter2: 1' },
      { headers: { a: 'hunter2\n' } },
      { headers: { 'hunter2\n': 'a' } },
    ]) {
      const error = await send({ a: part('x', options) }).catch((thrown) => thrown)
      expect(error.code).toBe('INVALID_HEADER')
      expect(error.message).not.toContain('hunter2')
    }
  })
})

test.for([
  [{}, 'a multipart body needs at least one part'],
  [{ a: undefined }, 'a multipart body needs at least one part'],
  [['a'], 'form-data parts need names'],
  [{ a: Number.NaN }, 'part "a" must be text'],
  ['a', 'a multipart body must be an object'],
])('%j is a usage error', async ([value, problem], { server, client }) => {
  await expect(method(server, client)(value)).rejects.toThrow(`Test.call: ${problem}`)
})

test.for([
  [{ meta: { tags: new Set() } }, 'in part "meta", tags cannot be sent as JSON, since it is a Set'],
  [{ tags: new Set(['a']) }, 'It is a Set. Spread it'],
  [{ file: Promise.resolve(new Blob()) }, 'part "file" is a promise'],
  [{ title: '😀'.slice(0, 1) }, 'part "title" has half of a character'],
  [new Set(['ab']), 'a multipart body must be an object'],
  [Promise.resolve({ a: 1 }), 'but it is a promise'],
])('body %# would lose a value, and is refused', async ([value, problem], { server, client }) => {
  await expect(method(server, client)(value)).rejects.toMatchObject({
    kind: 'usage',
    message: expect.stringContaining(problem),
  })
})

test('a file stream has its own name, without its folders', async ({ server, client }) => {
  const directory = await mkdtemp(join(tmpdir(), 'wirecall-'))
  onTestFinished(() => rm(directory, { recursive: true }))
  const path = join(directory, 'é.png')
  await writeFile(path, 'x')
  const file = [
    createReadStream(path),
    createReadStream(Buffer.from(path)),
    part(createReadStream(path), { filename: 'b' }),
  ]

  const request = await method(server, client)({ file: [...file, Readable.from(['x'])] })

  expect((await parse(request)).map(([, filename]) => filename)).toEqual(['é.png', 'é.png', 'b', 'blob'])
})

test.for([
  ['image/png', new Blob(['x'], { type: 'a/b' }), 'image/png'],
  ['image/png', part(Uint8Array.of(1), { contentType: 'image/gif' }), 'image/gif'],
  ['image/png, image/jpeg', new Blob(['x'], { type: 'image/jpeg' }), 'image/jpeg'],
  ['image/*, image/png', Uint8Array.of(1), 'image/png'],
  ['image/*', Uint8Array.of(1), 'application/octet-stream'],
  ['text/csv; header="a,b"', 'é', 'text/csv; header="a,b"'],
  ['application/vnd.shop+json', { id: 1 }, 'application/vnd.shop+json'],
])('a part declared as %s has its type (%#)', async ([declared, value, sent], { server, client }) => {
  const request = await method(
    server,
    client,
    multipart(typed(), { contentTypes: { a: declared } }),
  )({ a: [value, value] })
  expect(request.text.match(/(?<=^Content-Type: ).*/gm)).toEqual([sent, sent])
})

test('a declared type never mislabels JSON, and must be a media type', async ({ server, client }) => {
  const send = async (contentTypes) => method(server, client, multipart(typed(), { contentTypes }))({ a: { id: 1 } })
  await expect(send({ a: 'application/xml' })).rejects.toThrow('declare its format in parts')
  await expect(send({ a: 'png' })).rejects.toThrow('must be a media type')
})
