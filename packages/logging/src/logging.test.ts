import { Readable } from 'node:stream'
import { apiKey } from '@wirecall/auth'
import { streamBody } from '@wirecall/core'
import { captureWarnings, PROTOCOLS, send, test, testOver } from '@wirecall/testing'
import { describe, expect, onTestFinished, vi } from 'vitest'
import { logging } from './index.js'

function asText(options = {}) {
  const entries = []
  return { log: logging({ logger: (text) => entries.push(text), ...options }), text: () => entries.join('\n') }
}

function asRecords(options = {}) {
  const records = []
  const logger = {
    info: (record) => records.push(record),
    error: (record) => records.push({ ...record, isError: true }),
  }
  return { log: logging({ level: 'body', logger, ...options }), records }
}

const LINES = [
  ['basic', '--> POST URL'],
  ['headers', '    x-a: 1, 2'],
  ['headers', '    content-type: text/plain; charset=utf-8'],
  ['body', '--> body (4 bytes, complete)'],
  ['body', '    ping'],
  ['basic', '<-- 201 POST URL (N ms, http/1.1)'],
  ['headers', '    content-length: 4'],
  ['body', '<-- body (4 bytes, complete)'],
  ['body', '    pong'],
]

test.for(
  [[], ['basic'], ['basic', 'headers'], ['basic', 'headers', 'body']].map((levels) => [
    levels.at(-1) ?? 'none',
    levels,
  ]),
)('level %s, on the console', async ([level, levels], { server, client }) => {
  server.enqueue({ raw: 'HTTP/1.1 201 Created\r\nContent-Length: 4\r\n\r\npong' })
  const printed = vi.spyOn(console, 'log').mockImplementation(() => {})
  onTestFinished(() => printed.mockRestore())
  const init = { method: 'POST', body: 'ping', headers: { 'x-a': ['1', '2'] } }

  await (await send(client.with({ interceptors: [logging({ level })] }), server.url(), init)).body.text()

  const text = printed.mock.calls.join('\n').replaceAll(server.url(), 'URL').replace(/#\d+ /g, '')
  expect(text.replace(/\d+ ms/, 'N ms')).toBe(
    LINES.flatMap(([from, line]) => (levels.includes(from) ? line : [])).join('\n'),
  )
})

test('redact: false shows everything', async ({ server, client }) => {
  const { log, text } = asText({ level: 'headers', redact: false })

  await send(client.with({ interceptors: [log] }), server.url('/?key=a'), { headers: { authorization: 'b' } })

  expect(text()).toContain('/?key=a\n    authorization: b')
})

test('a server cannot forge a line or drive the terminal', async ({ server, client }) => {
  server.enqueue({ headers: { 'x-a': 'a\x9b\x85b' }, body: 'a\r\n#1 <-- 200\x1b[2J\u202e\u2028é' })
  const { log, text } = asText({ level: 'body' })

  await (await send(client.with({ interceptors: [log] }), server.url())).body.text()

  expect(text()).toContain('x-a: a\\u009b\\u0085b')
  expect(text()).toContain('    a\\r\\n#1 <-- 200\\u001b[2J\\u202e\\u2028é')
})

describe.each(PROTOCOLS)('over %s', (protocol) => {
  const test = testOver(protocol)

  test('each chunk of a stream reaches the caller before the next is sent, in both directions', async ({
    server,
    client,
  }) => {
    server.enqueue({ echo: true })
    const { log, records } = asRecords()
    const upload = new Readable({ read() {} })
    upload.push('0')

    const response = await send(client.with({ interceptors: [log] }), server.url(), { method: 'POST', body: upload })
    let received = ''
    for await (const chunk of response.body) {
      received += Buffer.from(chunk)
      upload.push(received.length < 4 ? String(received.length) : null)
    }

    expect(received).toBe('0123')
    expect(records.slice(2)).toMatchObject([
      { event: 'request-body', body: '0123', state: 'complete' },
      { event: 'response-body', body: '0123', state: 'complete' },
    ])
  })

  test('an endless body is logged once, up to the bound, while it goes on', async ({ server, client }) => {
    function* endless() {
      for (;;) yield 'é'.repeat(1000)
    }
    server.enqueue({ body: endless() })
    const { log, records } = asRecords({ maxBodyBytes: 5 })

    let size = 0
    for await (const chunk of (await send(client.with({ interceptors: [log] }), server.url())).body) {
      expect(records.at(-1)).toMatchObject({ state: 'truncated', body: 'éé' })
      size += chunk.length
      if (size > 500_000) break
    }

    expect(records).toHaveLength(3)
    expect(await server.requests[0].aborted).toBe(true)
  })

  test('a binary body arrives whole, and is logged without its content', async ({ server, client }) => {
    const bytes = Buffer.from(Array.from({ length: 200_000 }, (_, i) => (i * 7) % 256))
    server.enqueue({ body: bytes })
    const { log, records } = asRecords()

    const received = await (await send(client.with({ interceptors: [log] }), server.url())).body.bytes()

    expect(bytes.equals(received)).toBe(true)
    expect(records[2].event).toBe('response-body')
    expect(records[2]).not.toHaveProperty('body')
  })

  test('a body that breaks fails its reader, and is logged as failed', async ({ server, client }) => {
    server.enqueue({ body: 'abcdefgh', fault: 'stall-during-body' })
    const { log, records } = asRecords()

    const response = await send(client.with({ interceptors: [log] }), server.url())
    await server.dropConnections()

    await expect(response.body.text()).rejects.toMatchObject({ kind: 'network' })
    expect(records.at(-1)).toMatchObject({ event: 'response-body', state: 'failed' })
  })

  test.for(['interceptors', 'networkInterceptors'])('in %s, no secret shows', async (place, { server, client }) => {
    server.enqueue({
      headers: { 'set-cookie': 'id=s3cr3t', location: '/?k=s3cr3t', 'x-ssn': 's3cr3t' },
      json: { access_token: 's3cr3t', 'X-SSN': 's3cr3t', shown: 'yes' },
    })
    const { log, text } = asText({ level: 'body', curl: true, redact: ['x-ssn'] })
    const keys = [apiKey({ query: 'k', key: 's3cr3t' }), apiKey({ header: 'x-tenant', key: 's3cr3t' })]
    const logged = client.with({ interceptors: keys, [place]: place === 'interceptors' ? [...keys, log] : [log] })

    const response = await send(logged, server.url('/?token=s3cr3t').replace('//', '//user-1:s3cr3t@'), {
      method: 'POST',
      headers: { authorization: 'Bearer s3cr3t', cookie: 'id=s3cr3t' },
      body: new URLSearchParams({ password: 's3cr3t' }),
    })

    expect(await response.body.text()).toContain('s3cr3t')
    expect(text()).not.toContain('s3cr3t')
    for (const shown of ['x-tenant: ***', 'password=***', '"shown":"yes"', 'curl ']) expect(text()).toContain(shown)
  })

  test('a logger that throws breaks no call', async ({ server, client }) => {
    server.enqueue({ body: 'ok', bodyDelay: 5 })
    const warnings = captureWarnings()
    onTestFinished(warnings.stop)
    const logger = () => {
      throw new Error('disk full')
    }

    const response = await send(client.with({ interceptors: [logging({ level: 'body', logger })] }), server.url())

    expect(await response.body.text()).toBe('ok')
    expect(warnings.messages).toEqual(Array(3).fill('The logger threw'))
  })
})

test('a logged upload can still be sent again, if it could be before', async ({ server, client }) => {
  const redirect = { status: 307, headers: { location: '/b' } }
  server.enqueue(redirect, {}, redirect)
  const logged = client.with({ interceptors: [asRecords().log] })

  await send(logged, server.url(), {
    method: 'PUT',
    body: streamBody(() => Readable.from(['ab']), { contentLength: 2 }),
  })
  const spent = await send(logged, server.url(), { method: 'PUT', body: Readable.from(['ab']) })

  expect(server.requests[1]).toMatchObject({ text: 'ab', headers: { 'content-length': '2' } })
  expect(spent.status).toBe(307)
})

test('text is decoded by its charset', async ({ server, client }) => {
  server.enqueue({ headers: { 'content-type': 'text/plain; charset=iso-8859-1' }, body: Buffer.from('café', 'latin1') })
  const { log, records } = asRecords()

  await (await send(client.with({ interceptors: [log] }), server.url())).body.text()

  expect(records[2].body).toBe('café')
})

test('a failure is logged as an error under the id of its request, and passes on', async ({ server, client }) => {
  server.enqueue({ fault: 'drop-before-response' })
  const { log, records } = asRecords({ redact: ['ssn'] })

  const error = await send(client.with({ interceptors: [log] }), server.url('/?ssn=s3cr3t')).catch((error) => error)

  const message = error.message.replace('s3cr3t', '***')
  expect(records[1]).toMatchObject({
    id: records[0].id,
    isError: true,
    error: { kind: 'network', code: error.code, message },
  })
})

test('the level can be chosen for each request', async ({ server, client }) => {
  const { log, records } = asRecords({ level: ({ target }) => (target === '/health' ? 'none' : 'basic') })

  for (const path of ['/health', '/a']) await send(client.with({ interceptors: [log] }), server.url(path))

  expect(records.map(({ url }) => url)).toEqual([server.url('/a'), server.url('/a')])
})

test.each([{ level: 'debug' }, { logger: {} }, { redact: 'a' }, { redact: true }, { maxBodyBytes: -1 }, 'body'])(
  '%o is refused',
  (options) => expect(() => logging(options)).toThrow(expect.objectContaining({ kind: 'usage' })),
)
