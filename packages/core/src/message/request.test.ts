import { captureWarnings } from '@wirecall/testing'
import { expect, test } from 'vitest'
import { HttpRequest } from './request.js'
import { Tag } from './tag.js'

const url = 'https://a.test/b'
const usage = (text) => expect.objectContaining({ kind: 'usage', message: expect.stringContaining(text) })

test('a copy keeps what is not changed, and the original stays as it was', () => {
  const { signal } = new AbortController()
  const init = { signal, priority: 2, followRedirects: false, onUploadProgress() {}, onDownloadProgress() {} }
  const original = new HttpRequest(`${url}?q='`, { ...init, method: 'put', headers: { a: '1' }, body: 'x' })

  const copy = original.withHeader('b', '2').withoutHeader('A')

  expect(copy).toMatchObject({ ...init, method: 'PUT', target: "/b?q='", body: original.body })
  expect([copy.headers.toFlat(), original.headers.toFlat()]).toEqual([
    ['b', '2'],
    ['a', '1'],
  ])
})

test('null removes a body and a signal', () => {
  const request = new HttpRequest(url, { method: 'POST', body: '', signal: AbortSignal.abort() })

  const changed = request.with({ url: 'http://c.test', method: 'GET', body: null, signal: null })

  expect(changed).toMatchObject({ origin: 'http://c.test', body: undefined, signal: undefined })
})

test('changing what it was made from, or its url, does not change it', () => {
  const [location, headers, timeouts] = [new URL(url), { a: '1' }, { call: 1 }]
  const request = new HttpRequest(location, { headers, timeouts })

  location.pathname = '/x'
  request.url.pathname = '/y'
  headers.a = '2'
  timeouts.call = 2

  expect([request.url.href, request.headers.get('a'), request.timeouts]).toEqual([url, '1', { call: 1 }])
})

test('timeouts and tags add up, and the latest wins', () => {
  const [first, namesake] = [new Tag('name'), new Tag('name')]
  const request = new HttpRequest(url, { timeouts: { call: 1, read: 2 }, tags: [first.of(1)] })

  const copy = request.with({ timeouts: { read: 0, call: undefined } }).withTag(first, 2)

  expect(copy.timeouts).toEqual({ call: 1, read: 0 })
  expect([copy.tag(first), copy.tag(namesake), request.tag(first)]).toEqual([2, undefined, 1])
})

test('cache directives become Cache-Control', () => {
  const sent = (cache) => new HttpRequest(url, { cache }).headers.get('cache-control')

  expect(sent({ noCache: true, noStore: true, onlyIfCached: true })).toBe('no-cache, no-store, only-if-cached')
  expect(sent({ maxAgeSeconds: 0, maxStaleSeconds: Infinity })).toBe('max-age=0, max-stale=2147483647')
  expect(sent({ minFreshSeconds: 1, staleIfErrorSeconds: 2 })).toBe('min-fresh=1, stale-if-error=2')
  expect(sent({ noCache: false })).toBeUndefined()
})

test('POST, PATCH and unknown methods are not idempotent', () => {
  const methods = ['GET', 'POST', 'put', 'PATCH', 'DELETE', 'LOCK']

  expect(methods.filter((method) => new HttpRequest(url, { method }).isIdempotent)).toEqual(['GET', 'put', 'DELETE'])
})

test.each([
  [{ method: 'GET / HTTP/1.1\r\n' }, 'method must be one word'],
  [{ body: 'x' }, 'GET request cannot have a body'],
  [{ method: 'head', body: '' }, 'HEAD request cannot have a body'],
  [{ method: 'POST', body: { a: 1 } }, 'stringify'],
  [{ headers: 'a: b' }, 'headers must be'],
  [{ priority: Number.NaN }, 'priority'],
  [{ signal: new AbortController() }, 'AbortSignal'],
  [{ timeouts: 5000 }, 'timeouts must be an object'],
  [{ timeouts: { total: 1 } }, 'timeouts.total'],
  [{ timeouts: { call: 2 ** 31 } }, 'timeouts.call'],
  [{ timeouts: { read: -1 } }, 'timeouts.read'],
  [{ timeouts: { write: '5' } }, 'timeouts.write'],
  [{ timeouts: JSON.parse('{"__proto__":{"call":1}}') }, 'timeouts.__proto__'],
  [{ cache: { maxAgeSeconds: 1.5 } }, 'max-age'],
])('%j is refused', (init, text) => {
  expect(() => new HttpRequest(url, init)).toThrow(usage(text))
})

test("cache in fetch's spelling is refused, not ignored", () => {
  expect(() => new HttpRequest(url, { cache: 'no-store' })).toThrow(usage('cache'))
  expect(() => new HttpRequest(url, { cache: { maxAge: 0 } })).toThrow(usage('maxAge'))
})

test('an unknown option gets one warning, with a suggestion', () => {
  const warnings = captureWarnings()
  const make = () => new HttpRequest('http://a.test', { method: 'POST', json: { a: 1 }, other: undefined })
  const requests = [make(), make()]
  warnings.stop()

  expect(requests[1].method).toBe('POST')
  expect(warnings.messages).toEqual(['An option was ignored: HttpRequest has no option "json". Did you mean body?'])
})
