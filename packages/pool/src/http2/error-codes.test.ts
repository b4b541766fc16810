import { constants, createSecureServer } from 'node:http2'
import { HttpClient } from '@wirecall/client'
import { CertificateAuthority } from '@wirecall/mock-server'
import { expectAllGivenBack, failureOf, send, textOf } from '@wirecall/testing'
import { expect, it } from 'vitest'
import { frameServer, goaway, listen, ok, reset } from '../raw-server.fixture.js'

const [PROTOCOL_ERROR, INTERNAL_ERROR, REFUSED_STREAM, CALM, INADEQUATE_SECURITY, HTTP_1_1_REQUIRED] = [
  1, 2, 7, 11, 12, 13,
]
const h2c = () => new HttpClient({ protocols: ['h2c'] })
const post = (client, url) => failureOf(send(client, url, { method: 'POST', body: 'x' }))

it.each([REFUSED_STREAM, INTERNAL_ERROR, CALM])(
  "a POST that is a GOAWAY's last stream is sent once, and the error has the server's words (code %i)",
  async (code) => {
    await using server = await frameServer((stream) => (stream === 1 ? ok(1) : goaway(stream, code, 'too\nmany')))
    const client = h2c()
    await send(client, server.url)

    const error = await post(client, server.url)

    expect(error).toMatchObject({ code: 'GOAWAY', unprocessed: false, permanent: false })
    expect(error.message).toMatch(new RegExp(`error ${code}, [A-Z_]+: "too\\\\nmany"`))
    expect(server.streams).toEqual([1, 3])
    expectAllGivenBack(client)
  },
)

it.each([
  [INADEQUATE_SECURITY, 1, true],
  [PROTOCOL_ERROR, 1, true],
  [CALM, 2, false],
])('a server that turns every connection down with code %i is tried %i time(s)', async (code, tries, permanent) => {
  const farewell = goaway(0, code, 'go away')
  await using early = await frameServer(() => undefined, farewell)
  await using late = await frameServer(() => farewell)

  for (const server of [early, late]) {
    const error = await post(h2c(), server.url)
    expect(error).toMatchObject({ code: 'GOAWAY', unprocessed: true, permanent })
    expect([error.message, server.sockets.length]).toEqual([expect.stringContaining('"go away"'), tries])
  }
})

it('a reset with ENHANCE_YOUR_CALM is called that', async () => {
  await using server = await frameServer((stream) => reset(stream, CALM))
  const error = await post(h2c(), server.url)
  expect(error).toMatchObject({ kind: 'network', code: 'STREAM_RESET', unprocessed: false })
  expect(error.message).toContain('ENHANCE_YOUR_CALM')
})

it('a server that answers one request on each connection uses up no follow-ups', async () => {
  await using server = await frameServer((stream) => (stream === 1 ? Buffer.concat([goaway(1, 0), ok(1)]) : undefined))
  const client = h2c()
  const responses = await Promise.all(Array.from({ length: 25 }, () => send(client, server.url, { method: 'POST' })))
  expect([responses.every((response) => response.ok), server.sockets.length]).toEqual([true, 25])
})

it.each([
  ['a reset', (stream) => reset(stream, REFUSED_STREAM)],
  ['a GOAWAY', () => goaway(0, 0)],
])('a server that refuses everything with %s does use them up', async (_name, refuse) => {
  await using server = await frameServer(refuse)
  expect(await post(h2c(), server.url)).toMatchObject({ code: 'REFUSED_STREAM', unprocessed: true })
  expect(server.sockets).toHaveLength(21)
})

const authority = await CertificateAuthority.create()
const identity = await authority.issue({ names: ['127.0.0.1'] })

it.each([
  ['a reset', 'POST', (stream) => stream.close(constants.NGHTTP2_HTTP_1_1_REQUIRED)],
  ['a GOAWAY', 'GET', (stream) => stream.session.goaway(HTTP_1_1_REQUIRED)],
])('after %s that asks for HTTP/1.1, a %s and all later calls use it', async (_name, method, refuse) => {
  const versions = []
  const secure = createSecureServer({ ...identity, allowHTTP1: true }, (request, response) => {
    versions.push(request.httpVersion)
    if (request.stream) refuse(request.stream.on('error', () => {}))
    else response.end('ok')
  })
  await using server = await listen(secure)
  await using client = new HttpClient({ tls: { ca: authority.cert } })
  const url = server.url.replace('http', 'https')

  expect(await textOf(client, url, { method })).toBe('ok')
  client.pool.evictAll()
  expect(await textOf(client, `${url}other`)).toBe('ok')

  expect(versions).toEqual(['2.0', '1.1', '1.1'])
  const error = await failureOf(send(client.with({ protocols: ['h2'] }), url))
  expect(error).toMatchObject({ code: 'HTTP_1_1_REQUIRED', permanent: true })
  expect(error.message).toContain("Add 'http/1.1' to protocols")
})

it('a status below 100 is a protocol error', async () => {
  await using server = await frameServer((stream) => Buffer.from([0, 0, 5, 1, 5, 0, 0, 0, stream, 8, 3, 48, 57, 57]))
  // Newer versions of Node find the fault first, and reset the stream for it.
  const { code, message, permanent } = await post(h2c(), server.url)
  expect([`${code} ${message}`, permanent]).toEqual([expect.stringContaining('PROTOCOL_ERROR'), true])
})
