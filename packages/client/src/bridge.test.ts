import { randomBytes } from 'node:crypto'
import zlib from 'node:zlib'
import { HttpHeaders, HttpResponse } from '@wirecall/core'
import { expectAllGivenBack, failureOf, PROTOCOLS, send, testOver, textOf } from '@wirecall/testing'
import { describe, expect, vi } from 'vitest'
import { ACCEPT_ENCODING } from './codings/decompress.js'

const encoded = (coding, body, more) => ({ headers: { 'content-encoding': coding }, body, ...more })
const small = 'héllo '.repeat(50)
const large = randomBytes(600_000).toString('base64')
const CODINGS = [
  ['gzip', zlib.gzipSync],
  ['GZIP', zlib.gzipSync],
  ['x-gzip', zlib.gzipSync],
  ['deflate', zlib.deflateSync],
  ['Deflate', zlib.deflateRawSync],
  ['br', (text) => zlib.brotliCompressSync(text, { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 1 } })],
  ['deflate, identity,gzip', (text) => zlib.gzipSync(zlib.deflateSync(text))],
  ...(ACCEPT_ENCODING.includes('zstd') ? [['zstd', zlib.zstdCompressSync]] : []),
]

describe.each(PROTOCOLS)('over %s', (protocol) => {
  const test = testOver(protocol)

  test.for(CODINGS)(
    '%s is decoded, whole or in pieces, and keeps the connection',
    async ([coding, compress], { server, client }) => {
      const bytes = compress(small)
      server.enqueue(
        encoded(coding, bytes),
        encoded(coding, [bytes.subarray(0, 1), bytes.subarray(1)], { bodyDelay: 5 }),
        encoded(coding, compress(large)),
        encoded(coding, ''),
        encoded(coding, [], { bodyDelay: 5 }),
      )

      for (const expected of [small, small, large, '', '']) {
        const response = await send(client, server.url('/'))
        expect(response.headers.has('content-encoding') || response.headers.has('content-length')).toBe(false)
        expect((await response.body.text()) === expected).toBe(true)
      }
      expect(server.connections).toHaveLength(1)
      expectAllGivenBack(client)
    },
  )

  test.for(CODINGS)('%s that is cut short is an error', async ([coding, compress], { server, client }) => {
    for (const text of [small, large]) {
      server.enqueue(encoded(coding, compress(text).subarray(0, -3)))
      expect(await failureOf(textOf(client, server.url('/')))).toMatchObject({
        kind: 'network',
        code: 'DECOMPRESSION_FAILED',
      })
    }
    expectAllGivenBack(client)
  })

  test('gzip members are joined, and padding after them is dropped', async ({ server, client }) => {
    const pieces = [zlib.gzipSync('a'), zlib.gzipSync('b'), Buffer.alloc(4)]
    server.enqueue(encoded('gzip', Buffer.concat(pieces)), encoded('gzip', pieces, { bodyDelay: 5 }))
    expect([await textOf(client, server.url('/')), await textOf(client, server.url('/'))]).toEqual(['ab', 'ab'])
  })

  test('a small body that expands to gigabytes is a limit error', async ({ server, client }) => {
    const member = zlib.gzipSync(Buffer.alloc(16 << 20))
    server.enqueue(encoded('gzip, gzip', zlib.gzipSync(Buffer.concat(Array(256).fill(member)))))

    const error = await failureOf(textOf(client.with({ maxBufferedBytes: 1 << 20 }), server.url('/')))

    expect(error).toMatchObject({ kind: 'limit', code: 'BODY_TOO_LARGE' })
    expectAllGivenBack(client)
  })

  test('a body that arrives whole is expanded no faster than it is read', async ({ server, client }) => {
    server.handle(() => encoded('gzip', zlib.gzipSync(Buffer.alloc(8 << 20))))
    // Left to itself, whether it is whole at once depends on how the packets fall.
    async function whole(chain) {
      const response = await chain.proceed(chain.request)
      return response.with({ body: await response.body.bytes() })
    }
    const response = await send(
      client.with({ maxBufferedBytes: 1 << 20, networkInterceptors: [whole] }),
      server.url('/'),
    )
    expect(response.body.buffered?.length).toBeUndefined()
    expect(await failureOf(response.body.bytes())).toMatchObject({ kind: 'limit', code: 'BODY_TOO_LARGE' })
  })

  test('the bound is on buffered reads only', async ({ server, client }) => {
    server.handle(() => ({ body: 'x'.repeat(100) }))
    const strict = client.with({ maxBufferedBytes: 99 })

    expect(await failureOf(textOf(strict, server.url('/')))).toMatchObject({ kind: 'limit' })
    expect(await new Response((await send(strict, server.url('/'))).body.stream()).text()).toHaveLength(100)
  })

  test('more than five codings are a limit error', async ({ server, client }) => {
    server.enqueue(encoded(Array(6).fill('gzip').join(), 'x'))
    expect(await failureOf(send(client, server.url('/')))).toMatchObject({ kind: 'limit', code: 'TOO_MANY_CODINGS' })
  })

  test('an unknown coding is left for the caller', async ({ server, client }) => {
    server.enqueue(encoded('rot13', 'uryyb'))
    const response = await send(client, server.url('/'))
    expect([response.headers.get('content-encoding'), await response.body.text()]).toEqual(['rot13', 'uryyb'])
  })

  test.for([{ 'accept-encoding': 'gzip' }, { range: 'bytes=0-' }])(
    'with %j nothing is decoded',
    async (headers, { server, client }) => {
      server.enqueue(encoded('gzip', zlib.gzipSync(small)))
      const response = await send(client, server.url('/'), { headers })
      expect(zlib.gunzipSync(await response.body.bytes()).toString()).toBe(small)
      expect(server.requests[0].headers['accept-encoding']).toBe(headers['accept-encoding'])
    },
  )

  test('a cookie set on a hop is stored, and sent on the next', async ({ server, client }) => {
    server.enqueue({ status: 302, headers: { location: '/b', 'set-cookie': ['a=1', 'b=2'] } }, {})
    const stored = []
    const cookieJar = { load: () => stored.join('; '), save: (_url, cookies) => stored.push(...cookies) }

    await send(client.with({ cookieJar }), server.url('/'), { headers: { cookie: 'own=0' } })

    expect(server.requests.map((request) => request.headers.cookie)).toEqual(['own=0', 'own=0; a=1; b=2'])
  })

  test('a response from the cache sets no cookie', async ({ server, client }) => {
    const cookieJar = { load: () => undefined, save: vi.fn() }
    const cache = {
      intercept: ({ request }) => new HttpResponse({ request, status: 200, headers: { 'set-cookie': 'old=1' } }),
    }
    await send(client.with({ cookieJar, cache }), server.url('/'))
    expect(cookieJar.save).not.toHaveBeenCalled()
  })
})

testOver('http/1.1')('calls that share headers, or an origin, each send their own', async ({ server, client }) => {
  server.handle(({ headers }) => ({ body: `${headers.host} ${headers.key}` }))
  const { port } = new URL(server.url('/'))
  const shared = { 1: new HttpHeaders({ key: 1 }), 2: new HttpHeaders({ key: 2 }) }
  const local = client.with({ dns: () => ['127.0.0.1'], proxy: false })
  for (const [name, key] of ['a1', 'b1', 'a1', 'a2', 'b1', 'b2', 'a1']) {
    const host = `${name}.test:${port}`
    expect(await textOf(local, `http://${host}/`, { headers: shared[key] })).toBe(`${host} ${key}`)
  }
})
