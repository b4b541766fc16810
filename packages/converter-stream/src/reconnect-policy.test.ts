import { HttpError, HttpHeaders } from '@wirecall/core'
import { expect, test } from 'vitest'
import { sse } from './index.js'
import { ReconnectPolicy } from './reconnect-policy.js'

const policy = new ReconnectPolicy({})
const delays = (retry, random) =>
  [1, 2, 3, 2000].map((attempt) => policy.delayBefore(attempt, retry, undefined, random))

test('the wait doubles up to maxDelay, and jitter adds up to a quarter', () => {
  expect(delays(undefined, 0)).toEqual([1000, 2000, 4000, 30_000])
  expect(delays(undefined, 1)).toEqual([1250, 2500, 5000, 37_500])
})

test("the server's retry is obeyed beyond maxDelay, and 0 still backs off", () => {
  expect(delays(60_000, 0)).toEqual([60_000, 60_000, 60_000, 60_000])
  expect(delays(0, 0)).toEqual([0, 50, 100, 30_000])
})

test.for([
  [{ 'retry-after': '7' }, 7000],
  [{ 'retry-after': 'Sun, 06 Nov 1994 08:49:42 GMT', date: 'Sun, 06 Nov 1994 08:49:37 GMT' }, 5000],
  [{ 'retry-after': 'soon' }, 1000],
])('%j makes the wait %i ms', ([headers, delay]) => {
  const error = new HttpError({ status: 503, message: '', headers: new HttpHeaders(headers) }, '')
  expect(policy.delayBefore(1, undefined, error, 0)).toBe(delay)
})

test.for([
  [{ attempt: 1 }, 'Did you mean attempts?'],
  [{ attempts: -1 }, 'reconnect.attempts must be'],
  [{ baseDelay: '1s' }, 'reconnect.baseDelay must be'],
  [{ onReconnect: 1 }, 'must be a function'],
  [3, 'reconnect takes an object'],
])('reconnect: %j is refused where it is declared', ([reconnect, problem]) => {
  expect(() => sse(undefined, { reconnect })).toThrow(problem)
})
