import { HttpCache, memoryStore } from '@wirecall/cache'
import { HttpClient } from '@wirecall/client'
import { HttpRequest } from '@wirecall/core'
import { Dispatcher } from '@wirecall/dispatcher'
import { MockServer } from '@wirecall/mock-server'
import { rateLimit, retry } from '@wirecall/retry'
import { freePort, test } from '@wirecall/testing'
import { expect } from 'vitest'
import { timings } from './index.js'

function setUp(options = {}) {
  const reports = []
  const client = new HttpClient({ ...options, eventListener: timings((report) => reports.push(report)) })
  const send = async (url, init = {}) => (await client.newCall(new HttpRequest(url, init)).execute()).body.text()
  return { reports, send }
}

const phasesOf = ({ exchanges }) => exchanges.map(({ phases }) => Object.keys(phases).join(' '))

function expectInOrder({ exchanges, total }) {
  const spans = ({ start, phases, end }) => [
    start,
    ...Object.values(phases).flatMap((span) => [span.start, span.end]),
    end,
  ]
  const times = [0, ...exchanges.flatMap(spans), total]
  expect(times).toEqual(times.toSorted((a, b) => a - b))
}

test.for(['http/1.1', 'h2'])(
  'over %s, each exchange has its phases in order, and the call their sums',
  async (protocol) => {
    await using server = await MockServer.start({ protocol, tls: true })
    server.enqueue({ status: 303, headers: { location: '/b?token=a' }, delay: 60 }, { body: 'done', delay: 60 })
    const { reports, send } = setUp({ tls: { ca: server.ca }, dns: async () => ['127.0.0.1'] })
    const url = (path) => server.url(path).replace('127.0.0.1', 'localhost')

    await send(url('/a'), { method: 'POST', body: 'abc' })

    const [report] = reports
    expect(phasesOf(report)).toEqual(['dns connect tls send wait receive', 'send wait receive'])
    expect(report).toMatchObject({ outcome: 'completed', status: 200, queue: 0, cache: undefined })
    expect(report.exchanges).toMatchObject([
      { method: 'POST', url: url('/a'), status: 303, protocol, isReused: false, bytesSent: 3 },
      { method: 'GET', url: url('/b?token=***'), status: 200, isReused: true, bytesReceived: 4 },
    ])
    expectInOrder(report)
    const waits = report.exchanges.map(({ phases }) => phases.wait.end - phases.wait.start)
    expect(report.wait).toBeCloseTo(waits[0] + waits[1])
    expect(report.send + report.wait).toBeGreaterThan(100)
    expect(report.endedAt - report.startedAt).toBeCloseTo(report.total, 1)
  },
)

test('time behind the dispatcher or a rate limit is queue time', async ({ server }) => {
  const byDispatcher = { dispatcher: new Dispatcher({ maxRequestsPerHost: 1 }) }
  for (const options of [byDispatcher, { interceptors: [rateLimit({ requests: 1, per: 300 })] }]) {
    const { reports, send } = setUp(options)

    await Promise.all([send(server.url('/first')), send(server.url('/second'))])

    const queued = reports.filter(({ queue }) => queue > 0)
    expect(queued.map(({ request }) => request.target)).toEqual(['/second'])
    expect(queued[0].exchanges).toHaveLength(1)
    expectInOrder(queued[0])
  }
})

test("the cache's verdict is reported, and a hit has no exchange", async ({ server }) => {
  server.enqueue({ headers: { 'cache-control': 'max-age=600', etag: '"1"' }, body: 'ok' }, { status: 304 })
  const { reports, send } = setUp({ cache: new HttpCache({ store: memoryStore() }) })

  for (const cache of [undefined, undefined, { noCache: true }]) await send(server.url(), { cache })

  expect(reports.map(({ cache, status, exchanges }) => [cache, status, exchanges.map((e) => e.status)])).toEqual([
    ['miss', 200, [200]],
    ['hit', 200, []],
    ['validated', 200, [304]],
  ])
})

test('each failed try is an exchange of its own', async () => {
  const { reports, send } = setUp({ interceptors: [retry({ attempts: 2, baseDelay: 1 })] })

  const error = await send(`http://127.0.0.1:${await freePort()}/`).catch((error) => error)

  expect(reports).toMatchObject([{ outcome: 'failed', error, status: undefined }])
  expect(phasesOf(reports[0])).toEqual(['connect', 'connect'])
  expectInOrder(reports[0])
})

test('the time spent backing off belongs to no phase', async () => {
  const { reports, send } = setUp({ interceptors: [retry({ attempts: 2, baseDelay: 200 })] })

  await send(`http://127.0.0.1:${await freePort()}/`).catch(() => {})

  const [first, second] = reports[0].exchanges
  expect(second.start - first.end).toBeGreaterThan(90)
})

test('a canceled call is reported once, with the phase that it was in', async ({ server }) => {
  server.enqueue({ fault: 'stall' })
  const { reports, send } = setUp()
  const controller = new AbortController()
  const outcome = send(server.url(), { signal: controller.signal }).catch((error) => error)

  await server.takeRequest()
  controller.abort()

  expect(reports).toMatchObject([{ outcome: 'canceled', error: await outcome }])
  expect(phasesOf(reports[0])).toEqual(['connect send wait'])
})
