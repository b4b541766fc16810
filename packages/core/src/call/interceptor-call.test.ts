import { getEventListeners } from 'node:events'
import { Readable } from 'node:stream'
import { expect, onTestFinished, test, vi } from 'vitest'
import { InterceptorCall } from '../internal.js'
import { answer, hang, newCall, stalledSource, useFakeTimers } from './stages.fixture.js'

/** An engine that notes its calls' events, and when it gets each call back. */
function watchingEngine() {
  const log = []
  const names = ['callStart', 'canceled', 'callEnd', 'callFailed']
  const listener = Object.fromEntries(names.map((name) => [name, () => log.push(name)]))
  return { log, eventListeners: [listener], track: () => ({ onOutcome() {}, onEnd: () => log.push('left') }) }
}

function spyOnWarnings() {
  const spy = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
  onTestFinished(() => spy.mockRestore())
  return spy
}

test('a call runs once, and its clone runs afresh', async () => {
  const call = newCall([answer('x')])
  await call.execute()
  call.cancel()

  await expect(call.execute()).rejects.toThrow('call.clone()')
  expect(() => call.enqueue({})).toThrow('call.clone()')
  const clone = call.clone()
  expect([call.isExecuted, call.isCanceled, clone.isExecuted, clone.isCanceled]).toEqual([true, true, false, false])
  expect(await (await clone.execute()).body.text()).toBe('x')
  expect(() => new InterceptorCall({}, 'https://a.test/')).toThrow('needs an HttpRequest')
})

test.each([
  ['read', (response) => response.body.text()],
  ['closed', (response) => response.close()],
])('it ends when its body is %s, and leaves no timer or listener', async (_how, finish) => {
  useFakeTimers()
  const engine = watchingEngine()
  const { signal } = new AbortController()
  const response = await newCall([answer(Readable.from(['x']))], { signal, timeouts: { call: 100 } }, engine).execute()
  expect(engine.log).toEqual(['callStart'])

  await finish(response)

  expect(engine.log).toEqual(['callStart', 'callEnd', 'left'])
  expect([vi.getTimerCount(), getEventListeners(signal, 'abort')]).toEqual([0, []])
})

test('a response that is dropped unread ends its call when collected', async () => {
  const engine = watchingEngine()
  const { signal } = new AbortController()
  await newCall([(chain) => answer(stalledSource())(chain)], { signal }, engine)
    .execute()
    .then(() => {})

  await vi.waitFor(() => {
    gc()
    expect(engine.log).toEqual(['callStart', 'callEnd', 'left'])
  }, 20_000)
  expect(getEventListeners(signal, 'abort')).toEqual([])
})

test('a call that is canceled first runs no stage, and frees its body', async () => {
  const [stage, body] = [vi.fn(), Readable.from(['x'])]
  const canceled = newCall([stage], { method: 'POST', body })
  const aborted = newCall([stage], { signal: AbortSignal.abort('why') })
  canceled.cancel()

  expect(aborted.isCanceled).toBe(true)
  await expect(canceled.execute()).rejects.toMatchObject({ kind: 'canceled' })
  await expect(aborted.execute()).rejects.toMatchObject({ kind: 'canceled', cause: 'why' })
  expect([stage.mock.calls, body.destroyed]).toEqual([[], true])
})

test('cancel does not wait for a stage, and closes the response that comes too late', async () => {
  const [engine, source] = [watchingEngine(), stalledSource()]
  let finish = () => {}
  const slow = (chain) => {
    chain.cancellation.phase = 'queued'
    return new Promise((resolve) => (finish = () => resolve(answer(source)(chain))))
  }
  const call = newCall([slow], {}, engine)
  const running = call.execute()

  call.cancel()
  call.cancel()
  await expect(running).rejects.toMatchObject({ kind: 'canceled', phase: 'queued' })
  finish()

  await vi.waitFor(() => expect(source.close).toHaveBeenCalled())
  expect(engine.log).toEqual(['callStart', 'canceled', 'callFailed', 'left'])
})

test('a cancel fails a body that is being read, and one that is read later', async () => {
  const source = stalledSource()
  const [first, second] = [newCall([answer(source)]), newCall([answer(Readable.from(['x']))])]
  const reading = (await first.execute()).body.text()
  const unread = await second.execute()

  first.cancel()
  second.cancel()

  await expect(reading).rejects.toMatchObject({ kind: 'canceled' })
  await expect(unread.body.text()).rejects.toMatchObject({ kind: 'canceled' })
  expect(source.close).toHaveBeenCalled()
})

test("the call timeout covers the body, and the request's beats the engine's", async () => {
  useFakeTimers()
  const engine = { timeouts: { call: 100 } }
  const onFailure = vi.fn()
  newCall([hang], {}, engine).execute().catch(onFailure)
  newCall([hang], { timeouts: { call: 0 } }, engine)
    .execute()
    .catch(onFailure)
  const response = await newCall([answer(stalledSource())], { timeouts: { call: 200 } }, engine).execute()
  response.body.text().catch(onFailure)

  await vi.advanceTimersByTimeAsync(199)
  expect(onFailure).toHaveBeenCalledOnce()
  await vi.runAllTimersAsync()

  expect(onFailure.mock.calls.map(([error]) => error.code)).toEqual(['CALL_TIMEOUT', 'CALL_TIMEOUT'])
})

test('one signal serves a thousand calls at once with one listener', async () => {
  const controller = new AbortController()
  const calls = Array.from({ length: 1000 }, () => newCall([hang], { signal: controller.signal }).execute())
  expect(getEventListeners(controller.signal, 'abort')).toHaveLength(1)

  controller.abort()

  expect(new Set((await Promise.allSettled(calls)).map(({ reason }) => reason.kind))).toEqual(new Set(['canceled']))
})

test.each([new RangeError('own'), undefined])(
  'a stage that throws %s fails the call with it, and stops its work',
  async (thrown) => {
    const [engine, stop] = [watchingEngine(), vi.fn()]
    const throwing = (chain) => {
      chain.cancellation.onCancel(stop)
      throw thrown
    }

    await expect(newCall([throwing], {}, engine).execute()).rejects.toBe(thrown)

    expect([engine.log, stop.mock.calls.length]).toEqual([['callStart', 'callFailed', 'left'], 1])
  },
)

test('an engine can refuse a call', async () => {
  const stage = vi.fn()
  const track = () => JSON.parse('{')

  await expect(newCall([stage], {}, { track }).execute()).rejects.toThrow(SyntaxError)

  expect(stage).not.toHaveBeenCalled()
})

test('a callback that throws is reported, gets no second outcome, and its body is closed', async () => {
  const [warnings, source] = [spyOnWarnings(), stalledSource()]
  const callback = { onResponse: () => Promise.reject(new Error('own')), onFailure: vi.fn() }

  newCall([answer(source)]).enqueue(callback)

  await vi.waitFor(() => expect(warnings).toHaveBeenCalledExactlyOnceWith('onResponse threw', expect.anything()))
  expect([source.close.mock.calls.length, callback.onFailure.mock.calls]).toEqual([1, []])
})

test('listeners that throw break nothing, and progress is reported', async () => {
  const [warnings, engine] = [spyOnWarnings(), watchingEngine()]
  engine.eventListeners.unshift({ callStart: () => JSON.parse('{'), callEnd: () => Promise.reject(new Error('own')) })
  const onDownloadProgress = vi.fn().mockImplementationOnce(() => JSON.parse('{'))

  const response = await newCall([answer(Readable.from(['a', 'bc']))], { onDownloadProgress }, engine).execute()

  expect([await response.body.text(), engine.log]).toEqual(['abc', ['callStart', 'callEnd', 'left']])
  expect(onDownloadProgress).toHaveBeenNthCalledWith(1, { transferred: 1, total: undefined, done: false })
  expect(onDownloadProgress).toHaveBeenLastCalledWith({ transferred: 3, total: 3, done: true })
  expect(warnings).toHaveBeenCalledTimes(3)
})

test('enqueue refuses a bare function, which would never hear the outcome', () => {
  expect(() => newCall([hang]).enqueue(() => {})).toThrow(expect.objectContaining({ kind: 'usage' }))
})
