import { randomBytes } from 'node:crypto'
import { createReadStream } from 'node:fs'
import { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { streamBody } from '@wirecall/core'
import {
  captureWarnings,
  expectAllGivenBack,
  failureOf,
  gate,
  PROTOCOLS,
  send,
  testOver,
  textOf,
} from '@wirecall/testing'
import { describe, expect, vi } from 'vitest'

const BLOCK = Buffer.alloc(64 * 1024)
const MAX_BLOCKS = 4096

/** 256 MiB, far more than any buffer holds, made only as it is pulled. */
function hugeSource() {
  const state = { blocks: 0, isClosed: false }
  async function* blocks() {
    try {
      for (; state.blocks < MAX_BLOCKS; state.blocks++) yield BLOCK
    } finally {
      state.isClosed = true
    }
  }
  return { state, body: blocks() }
}

async function untilStalled(state) {
  for (let seen = -1; seen !== state.blocks; await sleep(100)) seen = state.blocks
}

describe.each(PROTOCOLS)('over %s', (protocol) => {
  const test = testOver(protocol)
  const post = (body, more) => ({ method: 'POST', body, ...more })

  test('every kind of request body arrives, with its length if it has one', async ({ server, client }) => {
    server.handle(() => ({}))
    const big = randomBytes(300_000).toString('hex')
    const cases = [
      [new TextEncoder().encode('xabcx').subarray(1, 4), 'abc', '3'],
      [new Blob(['ab', 'c']), 'abc', '3'],
      [new Blob([]), '', '0'],
      [new URLSearchParams({ a: 'é' }), 'a=%C3%A9', '8'],
      [big, big, '600000'],
      [Readable.from(['a', '', 'bc']), 'abc', undefined],
      [Readable.from([]), '', undefined],
      [new Blob(['abc']).stream(), 'abc', undefined],
      [streamBody(Readable.from(['abc']), { contentLength: 3 }), 'abc', '3'],
    ]
    for (const [body, text, length] of cases) {
      await send(client, server.url('/'), post(body))
      const request = server.requests.at(-1)
      expect([request.text === text, request.headers['content-length']]).toEqual([true, length])
    }
    await send(client, server.url('/'), { method: 'DELETE', body: Readable.from([]) })
    await send(client, server.url('/'))
    expect(server.connections).toHaveLength(1)
  })

  test.for([2, 4])('a stream of 3 bytes that declares %i is an error', async (contentLength, { server, client }) => {
    const error = await failureOf(
      send(client, server.url('/'), post(streamBody(Readable.from(['abc']), { contentLength }))),
    )
    expect(error).toMatchObject({ kind: 'usage', code: 'BODY_LENGTH_MISMATCH' })
    expectAllGivenBack(client)
  })

  test('a source that fails passes its error on, and the server never takes the part for the whole', async ({
    server,
    client,
  }) => {
    server.handle(() => ({}))
    const thrown = new Error('disk')
    async function* body() {
      yield 'part'
      await sleep(20)
      throw thrown
    }

    expect(await failureOf(send(client, server.url('/cut'), post(body())))).toBe(thrown)

    await send(client, server.url('/after'))
    expect(server.requests.map((request) => request.path)).toEqual(['/after'])
  })

  test('a file that cannot be opened fails the call, not the process', async ({ server, client }) => {
    const body = createReadStream(new URL('./no-such-file', import.meta.url))
    expect(await failureOf(send(client, server.url('/'), post(body)))).toMatchObject({ code: 'ENOENT' })
  })

  test('an upload is pulled only as fast as the server reads', async ({ server, client }) => {
    server.enqueue({ early: true, fault: 'stall' })
    const { state, body } = hugeSource()
    const controller = new AbortController()
    const failure = failureOf(send(client, server.url('/'), post(body, { signal: controller.signal })))
    await server.takeRequest()

    await untilStalled(state)
    controller.abort()

    expect(state.blocks).toBeLessThan(MAX_BLOCKS / 4)
    expect(await failure).toMatchObject({ kind: 'canceled', phase: 'sending' })
    await vi.waitFor(() => expect(state.isClosed).toBe(true))
  })

  test.for([[401], [413], [413, 'drop-after-response']])(
    'a %i during a large upload is delivered, and the source is closed',
    async ([status, fault], { server, client }) => {
      server.enqueue({ early: true, status, body: 'no', fault })
      const { state, body } = hugeSource()

      const response = await send(client, server.url('/'), post(body))

      expect([response.status, await response.body.text()]).toEqual([status, 'no'])
      await vi.waitFor(() => expect(state.isClosed).toBe(true))
      expect(state.blocks).toBeLessThan(MAX_BLOCKS)
      expectAllGivenBack(client)
    },
  )

  test('an upload stops at the headers of a refusal, before its body has ended', async ({ server, client }) => {
    server.enqueue({ early: true, status: 413, body: 'abcd', fault: 'stall-during-body' })
    const { state, body } = hugeSource()

    const response = await send(client, server.url('/'), post(body, { timeouts: { write: 0 } }))

    await vi.waitFor(() => expect(state.isClosed).toBe(true))
    response.close()
  })

  test('both bodies can stream at once', async ({ server, client }) => {
    server.enqueue({ echo: true })
    const heard = gate()
    async function* body() {
      yield 'ping'
      await heard.opened
      yield 'pong'
    }

    let text = ''
    for await (const chunk of (await send(client, server.url('/'), post(body()))).body) {
      text += Buffer.from(chunk)
      heard.open()
    }

    expect(text).toBe('pingpong')
  })

  test('with Expect, the body follows a 100, or a short wait', async ({ server, client }) => {
    server.enqueue({ informational: [{ status: 100 }] }, { informational: [{ status: 100 }] }, {})
    for (const body of ['fixed', Readable.from(['stream']), 'unanswered']) {
      await send(client, server.url('/'), post(body, { headers: { expect: '100-continue' } }))
    }
    expect(server.requests.map(({ text, headers }) => `${text} ${headers.expect}`)).toEqual([
      'fixed 100-continue',
      'stream 100-continue',
      'unanswered 100-continue',
    ])
    expect(server.connections).toHaveLength(1)
  })

  test('with Expect, a stream that was refused is untouched, and goes to the next hop', async ({ server, client }) => {
    server.enqueue({ early: true, status: 307, headers: { location: '/b' } }, { informational: [{ status: 100 }] })
    await send(client, server.url('/a'), post(Readable.from(['once']), { headers: { expect: '100-continue' } }))
    expect(server.requests[1]).toMatchObject({ path: '/b', text: 'once' })
  })

  test('progress rises to the total, both ways', async ({ server, client }) => {
    const size = 300_000
    server.enqueue({ body: Buffer.alloc(size) })
    const [up, down] = [[], []]
    const listeners = {
      onUploadProgress: (progress) => up.push(progress),
      onDownloadProgress: (progress) => down.push(progress),
    }

    await textOf(client, server.url('/'), post(Buffer.alloc(size), listeners))

    expect(up.length).toBeGreaterThan(2)
    for (const reports of [up, down]) {
      expect(reports.at(-1)).toEqual({ transferred: size, total: size, done: true })
      expect(
        reports.every((report, i) => report.total === size && report.transferred > (reports[i - 1]?.transferred ?? 0)),
      ).toBe(true)
    }
  })

  test('a download is sent only as fast as it is read, and break cancels it', async ({ server, client }) => {
    const { state, body } = hugeSource()
    server.enqueue({ body })

    for await (const _chunk of (await send(client, server.url('/'))).body) {
      await untilStalled(state)
      break
    }

    expect(state.blocks).toBeLessThan(MAX_BLOCKS / 4)
    expect(await server.requests[0].aborted).toBe(true)
    expectAllGivenBack(client)
  })

  test.for([
    ['drop-during-body', false],
    ['drop-during-body', true],
    ['reset-during-body', false],
    ['reset-during-body', true],
  ])('%s (chunked: %s) is an error, read at once or after a pause', async ([fault, chunked], { server, client }) => {
    for (const pause of [0, 50]) {
      server.enqueue({ body: Buffer.alloc(pause ? 400_000 : 100), fault, chunked })
      const error = await failureOf(
        send(client, server.url('/')).then((response) => sleep(pause).then(() => response.body.bytes())),
      )
      expect(error).toMatchObject({ kind: 'network' })
      expectAllGivenBack(client)
    }
    expect(server.requests).toHaveLength(2)
  })

  test.for([131_072, 140_000, 400_000])(
    '%i bytes are delivered whole when the server closes while we are paused',
    async (size, { server, client }) => {
      for (const more of [{}, { chunked: true }, { chunked: true, trailers: { sum: '1' } }]) {
        server.enqueue({ body: Buffer.alloc(size), fault: 'drop-after-response', ...more })
        const response = await send(client, server.url('/'))
        await sleep(60)
        expect((await response.body.bytes()).length).toBe(size)
      }
    },
  )

  test('a body holds its slot while it is being read', async ({ server, client }) => {
    const rest = gate()
    async function* body() {
      yield 'a'
      await rest.opened
      yield 'b'
    }
    server.enqueue({ body: body() }, { body: 'second' })
    client.dispatcher.maxRequests = 1
    const texts = [textOf(client, server.url('/')), textOf(client, server.url('/'))]

    await server.takeRequest()
    await sleep(100)
    expect([server.requests.length, client.dispatcher.queuedCount]).toEqual([1, 1])
    rest.open()

    expect(await Promise.all(texts)).toEqual(['ab', 'second'])
  })

  test('an unread body, an abandoned one and an open event stream block no other call', async ({ server, client }) => {
    client.dispatcher.maxRequests = 1
    const stalled = { body: 'data: 1\n\n....', fault: 'stall-during-body' }
    server.enqueue(
      { body: hugeSource().body },
      stalled,
      { ...stalled, headers: { 'content-type': 'text/event-stream' } },
      { body: 'ok' },
    )

    const unread = await send(client, server.url('/'))
    const peeked = await send(client, server.url('/'))
    await peeked.body.peek(1)
    const events = failureOf(textOf(client, server.url('/')))

    expect(await textOf(client, server.url('/'))).toBe('ok')
    await server.dropConnections()
    expect(await events).toMatchObject({ kind: 'network' })
    expect(await failureOf(unread.body.bytes())).toMatchObject({ kind: 'network' })
    peeked.close()
  })

  test('a response dropped unread is reclaimed when collected, with a warning', async ({ server, client }) => {
    server.enqueue({ body: 'abcd', fault: 'stall-during-body' })
    const warnings = captureWarnings()
    const { signal } = new AbortController()
    await send(client, server.url('/leak?token=hunter2'), { signal, timeouts: { call: 60_000 } }).then(() => {})

    await vi.waitFor(() => {
      globalThis.gc()
      expect(warnings.messages).toContainEqual(expect.stringContaining(server.url('/leak?token=***')))
    }, 10_000)

    warnings.stop()
    expect(await server.requests[0].aborted).toBe(true)
    await vi.waitFor(() => expectAllGivenBack(client))
  })
})
