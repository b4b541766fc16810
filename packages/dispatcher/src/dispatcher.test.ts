import { Cancellation, HttpRequest, Tag } from '@wirecall/core'
import { captureWarnings, failureOf, gate, send, test } from '@wirecall/testing'
import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { Dispatcher } from './dispatcher.js'

function ask(dispatcher, host, init) {
  const request = new HttpRequest(`http://${host}.test/`, init)
  const cancellation = new Cancellation()
  const call = { request, cancel: () => cancellation.cancel(new Error('canceled')) }
  const slot = Promise.resolve(dispatcher.acquire({ call, request, cancellation }))
  slot.catch(() => {})
  return { call, slot, host, priority: request.priority }
}

it('agrees with a plain list on who runs, through any releases, cancels and changes of limit', async () => {
  const step = fc.oneof(
    {
      weight: 5,
      arbitrary: fc.record({ host: fc.constantFrom('a', 'b', 'c', 'd'), priority: fc.integer({ min: -1, max: 1 }) }),
    },
    { weight: 3, arbitrary: fc.record({ release: fc.nat() }) },
    { weight: 1, arbitrary: fc.record({ cancel: fc.nat() }) },
    {
      weight: 1,
      arbitrary: fc.record({
        limit: fc.constantFrom('maxRequests', 'maxRequestsPerHost'),
        to: fc.integer({ min: 1, max: 5 }),
      }),
    },
  )
  const property = fc.asyncProperty(fc.array(step, { maxLength: 120, size: 'max' }), async (steps) => {
    const limits = { maxRequests: 4, maxRequestsPerHost: 2 }
    const dispatcher = new Dispatcher(limits)
    const [running, waiting] = [[], []]
    for (const step of steps) {
      if (step.host) waiting.push(ask(dispatcher, step.host, { priority: step.priority }))
      else if (step.limit) dispatcher[step.limit] = limits[step.limit] = step.to
      else if ('cancel' in step) waiting.splice(step.cancel % waiting.length, 1)[0]?.call.cancel()
      else (await running.splice(step.release % running.length, 1)[0]?.slot)?.release()

      waiting.sort((a, b) => b.priority - a.priority)
      for (const next of [...waiting]) {
        const onHost = running.filter(({ host }) => host === next.host).length
        if (running.length < limits.maxRequests && onHost < limits.maxRequestsPerHost) {
          running.push(...waiting.splice(waiting.indexOf(next), 1))
        }
      }
      const isSame = (calls, model) => calls.length === model.length && calls.every((call, i) => call === model[i].call)
      expect(isSame(dispatcher.runningCalls(), running) && isSame(dispatcher.queuedCalls(), waiting)).toBe(true)
      expect([dispatcher.runningCount, dispatcher.queuedCount]).toEqual([running.length, waiting.length])
    }
  })
  await fc.assert(property, { seed: 7, numRuns: 100 })
})

it('has limits of 512 in all and 128 for a host, and refuses nonsense', () => {
  expect(new Dispatcher()).toMatchObject({
    maxRequests: 512,
    maxRequestsPerHost: 128,
    maxQueued: Number.POSITIVE_INFINITY,
  })
  for (const maxRequests of [0, 1.5, Number.NaN, '5'])
    expect(() => new Dispatcher({ maxRequests })).toThrow('maxRequests must be')
})

it('refuses a call past the queue bound with a limit error', () => {
  const dispatcher = new Dispatcher({ maxRequestsPerHost: 1, maxQueued: 1 })
  ask(dispatcher, 'a')
  ask(dispatcher, 'a')
  expect(() => ask(dispatcher, 'a')).toThrow(expect.objectContaining({ kind: 'limit', code: 'QUEUE_FULL' }))
  ask(dispatcher, 'b')
  expect(dispatcher.runningCount).toBe(2)
})

it('takes a slot back only once', async () => {
  const dispatcher = new Dispatcher({ maxRequests: 1 })
  const [first] = [1, 2, 3].map(() => ask(dispatcher, 'a'))
  ;(await first.slot).release()
  ;(await first.slot).release()
  expect([dispatcher.runningCount, dispatcher.queuedCount]).toEqual([1, 1])
})

test('cancelAll() reaches calls that hold no slot, and starts no queued one', async ({ server, client }) => {
  server.handle(() => ({ fault: 'stall' }))
  client.dispatcher.maxRequests = 1
  const Job = new Tag('job')
  const sleeping = client.with({ interceptors: [() => gate().opened] })
  const failures = [client, client, sleeping].map((each) =>
    failureOf(send(each, server.url('/'), { tags: [Job.of(1)] })),
  )
  await server.takeRequest()

  client.dispatcher.cancel(Job, 2)
  expect(client.dispatcher.queuedCount).toBe(1)
  client.dispatcher.cancelAll()

  expect((await Promise.all(failures)).map(({ phase }) => phase)).toEqual(['waiting', 'queued', 'preparing'])
})

test('onIdle comes once after a burst, not between redirects, and may throw', async ({ server, client }) => {
  server.handle(({ path }) => (path === '/' ? { status: 302, headers: { location: '/b' } } : {}))
  const warnings = captureWarnings()
  client.dispatcher.onIdle = vi.fn(() => {
    throw new Error('mine')
  })

  await Promise.all([1, 2, 3].map(() => send(client, server.url('/'))))

  warnings.stop()
  expect(client.dispatcher.onIdle).toHaveBeenCalledTimes(1)
  expect(warnings.messages).toEqual(['onIdle threw'])
})
