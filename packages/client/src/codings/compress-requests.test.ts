import { randomBytes } from 'node:crypto'
import { Readable } from 'node:stream'
import zlib from 'node:zlib'
import { streamBody } from '@wirecall/core'
import { retry } from '@wirecall/retry'
import { expectAllGivenBack, failureOf, PROTOCOLS, send, testOver, textOf } from '@wirecall/testing'
import { describe, expect, it, vi } from 'vitest'
import { compressRequests } from '../index.js'

const TEXT = 'compress me '.repeat(1000)
const put = (client, server, body, { headers, ...options } = {}) =>
  textOf(client.with({ interceptors: [compressRequests(options), retry({ baseDelay: 0 })] }), server.url(), {
    method: 'PUT',
    body,
    headers,
  })

describe.each(PROTOCOLS)('over %s', (protocol) => {
  const test = testOver(protocol)

  test.for([
    [undefined, zlib.gunzipSync],
    ['deflate', zlib.inflateSync],
    ['br', zlib.brotliDecompressSync],
    ...(zlib.zstdDecompressSync ? [['zstd', zlib.zstdDecompressSync]] : []),
  ])('text is sent as %s, with its type and its new length', async ([encoding, decode], { server, client }) => {
    server.enqueue({})

    await put(client, server, TEXT, { encoding })

    const { body, headers } = server.requests[0]
    expect(decode(body).toString()).toBe(TEXT)
    expect(headers).toMatchObject({
      'content-encoding': encoding ?? 'gzip',
      'content-length': String(body.length),
      'content-type': 'text/plain; charset=utf-8',
    })
  })

  test.for([
    ['is short', 'x'.repeat(1023), {}],
    ['is under minBytes', TEXT, { minBytes: TEXT.length + 1 }],
    ['would grow', randomBytes(2000), {}],
    ['has a digest', TEXT, { headers: { 'content-digest': 'sha-256=:AA==:' } }],
  ])('a body that %s is sent as it is', async ([, body, options], { server, client }) => {
    server.enqueue({})
    await put(client, server, body, options)
    expect([server.requests[0].body, server.requests[0].headers['content-encoding']]).toEqual([
      Buffer.from(body),
      undefined,
    ])
  })

  test.for([TEXT, new Blob([TEXT])])(
    'body %# is whole again after a 307 and a retry',
    async (body, { server, client }) => {
      server.enqueue({ status: 307, headers: { location: '/b' } }, { status: 503 }, {})
      await put(client, server, body)
      expect(server.requests.map((request) => zlib.gunzipSync(request.body).toString())).toEqual([TEXT, TEXT, TEXT])
    },
  )

  test('a stream is compressed, and not sent twice', async ({ server, client }) => {
    server.enqueue({ status: 503, body: 'busy' })

    expect(await put(client, server, Readable.from([TEXT, TEXT]))).toBe('busy')
    expect(server.requests.map(({ body }) => zlib.gunzipSync(body).toString())).toEqual([TEXT + TEXT])
  })

  test('an endless stream is read only as the server takes it, and is closed at the end', async ({
    server,
    client,
  }) => {
    server.enqueue({ early: true, fault: 'stall' })
    const noise = randomBytes(65_536)
    let count = 0
    const body = new Readable({ read: () => void (++count && body.push(noise)) })
    const init = { method: 'PUT', body, timeouts: { write: 200 } }

    const error = await failureOf(send(client.with({ interceptors: [compressRequests()] }), server.url(), init))

    expect([error.timeout, count < 1000]).toEqual(['write', true])
    await vi.waitFor(() => expect(body.destroyed).toBe(true))
  })

  test("a stream's own error, and a wrong length, fail the call", async ({ server, client }) => {
    server.handle(() => ({}))
    const error = new Error('disk')
    async function* failing() {
      yield TEXT
      throw error
    }
    const short = streamBody(Readable.from([TEXT]), { contentLength: TEXT.length + 1 })

    expect(await failureOf(put(client, server, failing()))).toBe(error)
    expect(await failureOf(put(client, server, short))).toMatchObject({ code: 'BODY_LENGTH_MISMATCH' })
    expectAllGivenBack(client)
  })
})

it('refuses an unknown encoding', () => {
  expect(() => compressRequests({ encoding: 'lz4' })).toThrow("encoding must be 'gzip'")
})
