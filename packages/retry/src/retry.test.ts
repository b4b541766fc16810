import { Readable } from 'node:stream'
import { HttpRequest, NetworkError } from '@wirecall/core'
import { MockServer } from '@wirecall/mock-server'
import { captureWarnings, freePort, PROTOCOLS, send, test, testOver } from '@wirecall/testing'
import { describe, expect, onTestFinished, vi } from 'vitest'
import { engine } from './engine.fixture.js'
import { RetryAttempts, retry } from './index.js'

const retrying = (client, options = {}) => client.with({ interceptors: [retry({ baseDelay: 1, ...options })] })
const POST = { method: 'POST', body: 'x' }
const closedUrl = async () => `http://127.0.0.1:${await freePort()}/`

describe.each(PROTOCOLS)('over %s', (protocol) => {
  const test = testOver(protocol)

  test('a try that times out is followed by one with its own clock', async ({ server, client }) => {
    const api = retrying(client, { tryTimeout: 700, attempts: 10 })
    server.enqueue({ fault: 'stall' })
    server.handle(() => ({ body: 'ok' }))

    expect(await (await send(api, server.url())).body.text()).toBe('ok')
    expect(await server.requests[0].aborted).toBe(true)
  })

  test("the call's timeout ends a try that has time left, and lists the earlier tries", async ({ server, client }) => {
    const api = retrying(client, { tryTimeout: 60_000 })
    server.enqueue({ fault: 'drop-before-response' }, { fault: 'stall' })

    const error = await send(api, server.url(), { timeouts: { call: 1500 } }).catch((error) => error)

    expect(error).toMatchObject({ kind: 'timeout', earlier: [{ kind: 'network' }] })
    expect(server.requests).toHaveLength(2)
    expect(await server.requests[1].aborted).toBe(true)
  })

  test('an abort while backing off rejects at once, and ends the wait', async ({ server, client }) => {
    server.enqueue({ status: 503, headers: { 'retry-after': '60' } })
    const controller = new AbortController()
    const waiting = retry({ onRetry: () => setImmediate(() => controller.abort()) })
    const tries = []
    const watching = (chain) => {
      tries.push(waiting(chain))
      return tries[0]
    }

    const call = send(client.with({ interceptors: [watching] }), server.url(), { signal: controller.signal })

    await expect(call).rejects.toMatchObject({ kind: 'canceled', phase: 'backing off' })
    await expect(tries[0]).rejects.toMatchObject({ kind: 'canceled' })
  })

  test('a body that fails in the hands of the caller is an error, and is never spliced', async ({ server, client }) => {
    const api = retrying(client)
    server.enqueue({ body: 'aaaaaaaa', fault: 'stall-during-body' }, { body: 'bbbbbbbb' })

    const response = await send(api, server.url())
    await server.dropConnections()

    await expect(response.body.text()).rejects.toMatchObject({ kind: 'network' })
    expect(server.requests).toHaveLength(1)
  })

  test('with bufferBytes, a body that fails halfway is replaced by a whole one', async ({ server, client }) => {
    const api = retrying(client, { bufferBytes: 1024 })
    server.enqueue({ body: 'aaaaaaaa', fault: 'drop-during-body', bodyDelay: 50 }, { body: 'bbbbbbbb', bodyDelay: 5 })

    expect(await (await send(api, server.url())).body.text()).toBe('bbbbbbbb')
  })

  test('a POST that may have arrived is not sent again', async ({ server, client }) => {
    const api = retrying(client)
    server.enqueue({ fault: 'drop-before-response' }, { status: 503 })

    await expect(send(api, server.url(), POST)).rejects.toMatchObject({ kind: 'network' })
    expect((await send(api, server.url(), POST)).status).toBe(503)
    expect(server.requests).toHaveLength(2)
  })

  test('a response that is retried is closed', async ({ server, client }) => {
    const api = retrying(client)
    server.enqueue({ status: 503, body: 'busy', fault: 'stall-during-body' }, { body: 'ok' })

    expect((await send(api, server.url())).status).toBe(200)
    expect(await server.requests[0].aborted).toBe(true)
  })

  test.for([
    ['seconds', { 'retry-after': '30' }, 30_000],
    ['a date', { date: 'Sat, 01 Jan 2000 00:00:00 GMT', 'retry-after': 'Sat, 01 Jan 2000 00:00:45 GMT' }, 45_000],
    ['a negative number', { 'retry-after': '-1' }, 5000],
    ['a past date', { 'retry-after': 'Sat, 01 Jan 2000 00:00:00 GMT' }, 5000],
  ])('Retry-After as %s sets the wait, which a cancel cuts short', async ([, headers, least], { server, client }) => {
    server.enqueue({ status: 429, headers })
    let delay = 0
    const onRetry = (info) => {
      delay = info.delay
      setImmediate(() => call.cancel())
    }
    const call = retrying(client, { baseDelay: 10_000, onRetry }).newCall(new HttpRequest(server.url()))

    await expect(call.execute()).rejects.toMatchObject({ kind: 'canceled', phase: 'backing off' })
    expect(delay).toBeGreaterThanOrEqual(least)
    expect(delay).toBeLessThanOrEqual(Math.max(least, 10_000))
    expect(server.requests).toHaveLength(1)
  })

  test.for(['61', '2147484', '9'.repeat(400), 'Fri, 31 Dec 9999 00:00:00 GMT'])(
    'a Retry-After past the cap goes to the caller (%#)',
    async (value, { server, client }) => {
      server.enqueue({ status: 503, headers: { 'retry-after': value } })

      expect((await send(retrying(client), server.url())).status).toBe(503)
      expect(server.requests).toHaveLength(1)
    },
  )
})

test('when the tries run out, the last response is delivered with its body', async ({ server, client }) => {
  server.enqueue({ status: 500 }, { status: 429 }, { status: 502, body: 'last' })
  const seen = []

  const response = await send(
    retrying(client, { onRetry: (t) => seen.push([t.attempt, t.response.status]) }),
    server.url(),
  )

  expect([response.status, await response.body.text()]).toEqual([502, 'last'])
  expect(seen).toEqual([
    [1, 500],
    [2, 429],
  ])
})

test('other statuses, and requests that opt out, get one try', async ({ server, client }) => {
  server.enqueue({ status: 404 }, { status: 503 }, { status: 504 })

  await send(retrying(client), server.url())
  await send(retrying(client), server.url(), { tags: [RetryAttempts.of(1)] })
  await send(retrying(client), server.url(), { cache: { onlyIfCached: true } })

  expect(server.requests).toHaveLength(3)
})

test('a POST that never left is tried again, and the error lists the earlier tries', async ({ client }) => {
  const error = await send(retrying(client), await closedUrl(), POST).catch((error) => error)

  expect(error).toMatchObject({ code: 'ECONNREFUSED', earlier: [{ code: 'ECONNREFUSED' }, { code: 'ECONNREFUSED' }] })
})

test('a delivered POST is not repeated because its redirect could not be reached', async ({ server, client }) => {
  const location = await closedUrl()
  server.handle(() => ({ status: 303, headers: { location } }))

  await expect(send(retrying(client), server.url(), POST)).rejects.toMatchObject({ unprocessed: true })
  expect(server.requests).toHaveLength(1)
})

test("a permanent error, or an interceptor's own, passes through at once", async ({ server, client }) => {
  for (const error of [new NetworkError('bad certificate', { permanent: true }), new RangeError('mine')]) {
    const failing = vi.fn(() => Promise.reject(error))
    await expect(send(client.with({ interceptors: [retry(), failing] }), server.url())).rejects.toBe(error)
    expect(failing).toHaveBeenCalledOnce()
  }
})

test('every try of a POST carries one Idempotency-Key, and each call its own', async ({ server, client }) => {
  server.enqueue({ status: 503 }, {}, {}, {}, { status: 503 }, {})
  const keyed = retrying(client, { idempotencyKey: true })

  await send(keyed, server.url(), POST)
  await send(keyed, server.url(), POST)
  await send(keyed, server.url())
  await send(retrying(client), server.url(), { ...POST, headers: { 'Idempotency-Key': 'mine' } })

  const [first, ...rest] = server.requests.map(({ headers }) => headers['idempotency-key'])
  expect(first).toMatch(/^[\da-f-]{36}$/)
  expect(rest).toEqual([first, expect.not.stringMatching(first), undefined, 'mine', 'mine'])
})

test('the key survives a re-send from above, but is not lent to another request', async ({ server, client }) => {
  server.handle(() => ({}))
  const above = async (chain) => {
    await chain.proceed(chain.request)
    await chain.proceed(chain.request.withHeader('authorization', 'new'))
    return chain.proceed(chain.request.with({ body: 'other' }))
  }
  const interceptors = [above, retry({ idempotencyKey: true })]

  await send(client.with({ interceptors }), server.url(), POST)

  const [first, second, third] = server.requests.map(({ headers }) => headers['idempotency-key'])
  expect(second).toBe(first)
  expect(third).not.toBe(first)
})

test('a stream that was sent is not sent again, whatever the hook says', async ({ server, client }) => {
  server.enqueue({ status: 503 })
  const init = { method: 'PUT', body: Readable.from(['once']) }

  expect((await send(retrying(client, { shouldRetry: () => true }), server.url(), init)).status).toBe(503)
})

test('an abort while backing off leaves no timer, and lists the tries so far', async () => {
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  const controller = new AbortController()
  const failure = new NetworkError('down')
  const outcome = engine([retry()], () => Promise.reject(failure))('http://a.test/', { signal: controller.signal })
  await vi.advanceTimersByTimeAsync(1)
  expect(vi.getTimerCount()).toBe(1)

  controller.abort()

  await expect(outcome).rejects.toMatchObject({ kind: 'canceled', phase: 'backing off', earlier: [failure] })
  expect(vi.getTimerCount()).toBe(0)
})

test("a wait that would outlast the call's timeout is not begun", async ({ server, client }) => {
  server.enqueue({ status: 429, headers: { 'retry-after': '50' }, body: 'slow down' })

  const response = await send(retrying(client), server.url(), { timeouts: { call: 20_000 } })

  expect(await response.body.text()).toBe('slow down')
})

test('the budget keeps an outage from being multiplied, origin by origin', async ({ server, client }) => {
  await using other = await MockServer.start()
  server.handle(() => ({ status: 503 }))
  other.handle(() => ({ status: 503 }))
  const limited = retrying(client, { budget: { reserve: 4 } })

  for (let i = 0; i < 51; i++) (await send(limited, server.url())).close()
  await send(limited, other.url())

  expect(server.requests).toHaveLength(51 + 4 + 50 * 0.2)
  expect(other.requests).toHaveLength(3)
})

test('shouldRetry can add to the default, veto it, or leave it', async ({ server, client }) => {
  server.enqueue({ body: 'pending' }, { status: 503 }, { status: 500, body: 'fatal' })
  const verdicts = { pending: true, fatal: false }
  const shouldRetry = async ({ response }) => verdicts[Buffer.from(await response.body.peek(20)).toString()]

  const response = await send(retrying(client, { attempts: 9, shouldRetry }), server.url())

  expect(await response.body.text()).toBe('fatal')
})

test('a throw in shouldRetry fails the call; one in onRetry is only reported', async ({ server, client }) => {
  server.enqueue({ status: 503 }, { status: 503 }, {})
  const error = new Error('mine')
  const hook = () => {
    throw error
  }
  const warnings = captureWarnings()

  await expect(send(retrying(client, { shouldRetry: hook }), server.url())).rejects.toBe(error)
  const response = await send(retrying(client, { onRetry: hook }), server.url()).finally(warnings.stop)

  expect([response.status, warnings.messages]).toEqual([200, ['onRetry threw']])
})

test.for(['text/event-stream', 'application/x-ndjson'])(
  'bufferBytes does not hold back %s',
  async (type, { server, client }) => {
    server.enqueue({
      headers: { 'content-type': type },
      body: ['data: 1\n\n'],
      fault: 'stall-during-body',
    })

    await using response = await send(retrying(client, { bufferBytes: 1024 }), server.url())

    expect(response.status).toBe(200)
  },
)

test('it refuses to be a network interceptor', async ({ server, client }) => {
  await expect(send(client.with({ networkInterceptors: [retry()] }), server.url())).rejects.toThrow('belongs in')
})

test.each([
  [{ retries: 3 }, 'retries'],
  [{ attempts: 0 }, 'attempts'],
  [{ tryTimeout: 2 ** 31 }, 'tryTimeout'],
  [{ maxRetryAfter: Number.POSITIVE_INFINITY }, 'maxRetryAfter'],
  [{ baseDelay: -1 }, 'baseDelay'],
  [{ statuses: 503 }, 'statuses'],
  [{ idempotencyKey: 'fixed' }, 'idempotencyKey'],
  [{ budget: { ratio: 0 } }, 'ratio'],
])('%o is refused', (options, name) => {
  expect(() => retry(options)).toThrow(
    expect.objectContaining({ kind: 'usage', message: expect.stringContaining(name) }),
  )
})
