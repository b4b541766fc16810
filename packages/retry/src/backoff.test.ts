import { expect, test } from 'vitest'
import { backoff } from './backoff.js'

test('the wait doubles up to the cap', () => {
  expect([1, 2, 3, 4, 5000].map((attempt) => backoff(attempt, 200, 1000, 0))).toEqual([200, 400, 800, 1000, 1000])
  expect(backoff(5000, 0, 1000, 0)).toBe(0)
})

test('jitter spreads waits over the upper half', () => {
  const waits = Array.from({ length: 200 }, () => backoff(1, 1000, 1000))
  expect(Math.min(...waits)).toBeGreaterThanOrEqual(500)
  expect(Math.max(...waits)).toBeLessThanOrEqual(1000)
  expect(new Set(waits).size).toBeGreaterThan(20)
})
