import { CanceledError, NetworkError, TimeoutError } from '@wirecall/core'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { engine } from './engine.fixture.js'
import { circuitBreaker, retry } from './index.js'

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

/** `call(answer)` gives the status, or the code of the error. An answer is a status, an error or a function. */
function setUp(options = {}) {
  const states = []
  const answers = new Map()
  const onStateChange = (_key, state) => states.push(state)
  const send = engine([circuitBreaker({ failures: 2, openFor: 1000, onStateChange, ...options })], ({ request }) => {
    const answer = answers.get(request.target)
    if (answer instanceof Error) throw answer
    return typeof answer === 'function' ? answer() : answer
  })
  const attempt = (answer, origin = 'http://a.test') => {
    const path = `/${answers.size}`
    answers.set(path, answer)
    return send(origin + path)
  }
  const call = (answer, origin) =>
    attempt(answer, origin).then(
      ({ status }) => status,
      ({ code }) => code,
    )
  const open = async () => {
    await call(500)
    await call(500)
  }
  return { states, attempt, call, open }
}

test('failures in a row open the circuit of that origin alone, with no timer', async () => {
  const { call, attempt } = setUp()
  for (const answer of [503, 404, new NetworkError('down')]) await call(answer)
  expect(await call(new TimeoutError('read', 1))).toBe('READ_TIMEOUT')

  await expect(attempt(200)).rejects.toMatchObject({ kind: 'limit', code: 'CIRCUIT_OPEN' })
  expect(await call(200, 'http://b.test')).toBe(200)
  expect(vi.getTimerCount()).toBe(0)
})

test('cancels, time in the queue and errors of user code do not count', async () => {
  const { call } = setUp({ failures: 1 })
  for (const error of [new CanceledError(), new TimeoutError('call', 1, { phase: 'queued' }), new Error()])
    await call(error)

  expect(await call(200)).toBe(200)
})

test('one probe is let through; its failure opens the circuit again, and its success closes it', async () => {
  const { call, open, states } = setUp()
  await open()

  vi.advanceTimersByTime(1000)
  expect(await Promise.all([call(502), call(200)])).toEqual([502, 'CIRCUIT_OPEN'])
  vi.advanceTimersByTime(999)
  expect(await call(200)).toBe('CIRCUIT_OPEN')
  vi.advanceTimersByTime(1)
  expect([await call(200), await call(500), await call(200)]).toEqual([200, 500, 200])
  expect(states).toEqual(['open', 'half-open', 'open', 'half-open', 'closed'])
})

test('a probe that hangs or is canceled is followed by another', async () => {
  const { call, open } = setUp()
  await open()

  vi.advanceTimersByTime(1000)
  call(() => new Promise(() => {}))
  vi.advanceTimersByTime(1000)

  expect([await call(new CanceledError()), await call(200)]).toEqual(['CANCELED', 200])
})

test('a probe that needs a call of its own does not keep the circuit open forever', async () => {
  const { call, attempt, open } = setUp()
  const needsToken = async () => (await attempt(200)).status
  await open()
  vi.advanceTimersByTime(1000)

  expect([await call(needsToken), await call(needsToken)]).toEqual(['CIRCUIT_OPEN', 200])
})

test('the success of a call from before the circuit opened does not close it', async () => {
  const { call, open } = setUp()
  let finish = (_status: number) => {}
  const slow = call(() => new Promise((resolve) => (finish = resolve)))
  await open()
  finish(200)

  expect([await slow, await call(200)]).toEqual([200, 'CIRCUIT_OPEN'])
})

test('isFailure overrides the default', async () => {
  const { call } = setUp({ isFailure: ({ response }) => (response?.status === 429 ? true : undefined) })

  expect([await call(429), await call(500), await call(200)]).toEqual([429, 500, 'CIRCUIT_OPEN'])
})

test('retry gives up once the circuit opens', async () => {
  const answer = vi.fn(() => 503)
  const outcome = engine([retry({ attempts: 9 }), circuitBreaker({ failures: 2 })], answer)().catch((error) => error)
  await vi.runAllTimersAsync()

  expect(await outcome).toMatchObject({ code: 'CIRCUIT_OPEN' })
  expect(answer).toHaveBeenCalledTimes(2)
})

test.each([{ failures: 0 }, { openFor: -1 }, { threshold: 5 }, { isFailure: true }])('%o is refused', (options) => {
  expect(() => circuitBreaker(options)).toThrow(expect.objectContaining({ kind: 'usage' }))
})
