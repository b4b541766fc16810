import { HttpHeaders } from '@wirecall/core'
import { expect, test } from 'vitest'
import { parseCacheControl } from './cache-control.js'
import { decide, mayStandIn } from './decide.js'
import { freshnessOf } from './freshness.js'

const NOW = Date.UTC(2030, 0, 1)
const date = (seconds) => new Date(NOW + seconds * 1000).toUTCString()
const stored = (headers, status = 200, delay = 0) =>
  freshnessOf({ status, headers: new HttpHeaders(headers), sentAt: NOW - delay, receivedAt: NOW })

test.for([
  ['', 'max-age=60', 59, 'fresh'],
  ['', 'max-age=60', 60, 'network'],
  ['', 'max-age=60', -3600, 'network'],
  ['', 's-maxage=60', 1, 'network'],
  ['', 'max-age=60, no-cache', 1, 'network'],
  ['no-cache', 'max-age=60, immutable', 1, 'network'],
  ['max-age=0', 'max-age=60', 0, 'network'],
  ['max-age=0', 'max-age=60, immutable', 1, 'fresh'],
  ['max-age=0', 'max-age=60, immutable', 61, 'network'],
  ['max-age=10', 'max-age=60', 9, 'fresh'],
  ['min-fresh=30', 'max-age=60', 29, 'fresh'],
  ['min-fresh=30', 'max-age=60', 31, 'network'],
  ['max-stale=10', 'max-age=60', 69, 'stale'],
  ['max-stale=10', 'max-age=60', 71, 'network'],
  ['max-stale', 'max-age=60', 1e9, 'stale'],
  ['max-stale', 'max-age=60, must-revalidate', 61, 'network'],
  ['only-if-cached', 'max-age=60', 61, 'unavailable'],
  ['', 'max-age=60, stale-while-revalidate=10', 69, 'stale-and-refresh'],
  ['', 'max-age=60, stale-while-revalidate=10', 71, 'network'],
  ['', 'max-age=60, stale-while-revalidate=10, must-revalidate', 61, 'network'],
  ['only-if-cached', 'max-age=60, stale-while-revalidate=10', 61, 'stale'],
])('a request with "%s", for a response with "%s" aged %i s: %s', ([request, response, age, decision]) => {
  expect(decide(parseCacheControl(request), stored({ 'cache-control': response }), NOW + age * 1000)).toBe(decision)
})

test.for([
  ['', 'max-age=60', 0, false],
  ['', 'max-age=60', 11_000, true],
  ['', 'max-age=60', 9000, false],
  ['', 'max-age=60, stale-if-error=11', 0, true],
  ['', 'max-age=60, stale-if-error=9', 0, false],
  ['stale-if-error=11', 'max-age=60', 0, true],
  ['stale-if-error=0', 'max-age=60', Infinity, false],
  ['no-cache', 'max-age=60', Infinity, false],
  ['', 'max-age=60, must-revalidate', Infinity, false],
  ['', 'no-cache', Infinity, false],
])(
  'after a failure, "%s" and "%s" with a default of %d ms allow an age of 70 s: %s',
  ([request, response, byDefault, allowed]) => {
    const freshness = stored({ 'cache-control': response })
    expect(mayStandIn(parseCacheControl(request), freshness, NOW + 70_000, byDefault)).toBe(allowed)
  },
)

test.for([
  [{ expires: date(40), date: date(-10) }, 200, 50],
  [{ expires: date(40), 'cache-control': 'max-age=5' }, 200, 5],
  [{ expires: '0', 'last-modified': date(-1000) }, 200, 0],
  [{ 'last-modified': date(-1000) }, 200, 100],
  [{ 'last-modified': date(-1e8) }, 200, 86_400],
  [{ 'last-modified': date(1000) }, 200, 0],
  [{ 'last-modified': date(-1000) }, 302, 0],
])('%j with status %i lives %i s', ([headers, status, seconds]) => {
  expect(stored(headers, status).lifetime).toBe(seconds * 1000)
})

test('age counts the time in transit, or an older Date', () => {
  expect(stored({ age: '10' }, 200, 2000).initialAge).toBe(12_000)
  expect(stored({ age: '10', date: date(-30) }).initialAge).toBe(30_000)
})
