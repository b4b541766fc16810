import fc from 'fast-check'
import { expect, test } from 'vitest'
import { encoded, get } from '../index.js'
import { requestOf, usage } from '../services.fixture.js'

const repos = get('users/{user}/repos')
const targetFor = (user) => requestOf(repos, { path: { user } }).target

test.each([
  ['https://api.test', 'a', '/a'],
  ['https://api.test/v1', 'a', '/v1/a'],
  ['https://api.test/v1/', '/a/', '/v1/a/'],
  ['https://api.test/v1', '', '/v1'],
  ['https://api.test/v1', '/', '/v1/'],
  ['https://api.test/v1?key=1#top', 'a?b=2', '/v1/a?key=1&b=2'],
  ['https://api.test/v1', 'models:list', '/v1/models:list'],
])('%s joins with "%s" as %s', (baseUrl, path, target) => {
  expect(requestOf(get(path), {}, { baseUrl }).target).toBe(target)
})

test.each([
  ['%2e%2e', '%252e%252e'],
  ['//host', '%2F%2Fhost'],
  ['a/b', 'a%2Fb'],
  ['a\\b', 'a%5Cb'],
  ['a:b', 'a%3Ab'],
  ['?', '%3F'],
  ['#', '%23'],
  ['...', '...'],
  ['é', '%C3%A9'],
  [0, '0'],
  [false, 'false'],
  [2n ** 64n, '18446744073709551616'],
  [new Date(0), '1970-01-01T00%3A00%3A00.000Z'],
])('the path value %s stays one segment', (user, segment) => {
  expect(targetFor(user)).toBe(`/v1/users/${segment}/repos`)
})

test.each([
  ['..', 'cannot be path segments'],
  ['.', 'cannot be path segments'],
  [encoded('%2E%2e'), 'cannot be path segments'],
  [encoded('a/../b'), 'cannot be path segments'],
  ['', 'path value "user" is empty'],
  [undefined, 'path value "user" is missing'],
  [null, 'path value "user" is missing'],
  [{ id: 1 }, 'path value "user" must be a string'],
  [['a'], 'path value "user" must be a string'],
  [Number.NaN, 'finite number'],
  [new Date(Number.NaN), 'valid date'],
  ['\ud800', 'not well-formed'],
])('the path value %j is refused', (user, problem) => {
  expect(() => targetFor(user)).toThrow(usage(problem))
})

test('two values cannot make ".." between them', () => {
  expect(() => requestOf(get('files/{a}{b}'), { path: { a: '.', b: '.' } })).toThrow(usage('path segments'))
})

test('an encoded value keeps its slashes and escapes, but cannot leave the path', () => {
  expect(targetFor(encoded('a/b%20c?d#e\\.\t.'))).toBe('/v1/users/a/b%20c%3Fd%23e%5C.%09./repos')
})

test('a whole URL as the template goes there', () => {
  expect(requestOf(get('https://files.test:8443/{id}'), { path: { id: 1 } }).href).toBe('https://files.test:8443/1')
})

const tricky = fc.string({
  unit: fc.constantFrom('.', '/', '\\', '%', '2e', '2E', '?', '#', '\t', '\n', ' ', ':', '@'),
})

test('any text comes back from its one segment', () => {
  const values = fc.oneof(tricky, fc.string({ unit: 'binary' })).filter((text) => !['', '.', '..'].includes(text))
  fc.assert(
    fc.property(values, (user) => {
      const { pathname, search } = requestOf(repos, { path: { user } }).url
      expect([...pathname.split('/').map(decodeURIComponent), search]).toEqual(['', 'v1', 'users', user, 'repos', ''])
    }),
    { seed: 1, numRuns: 1000 },
  )
})

test('any encoded text stays between its neighbours, or is refused', () => {
  fc.assert(
    fc.property(tricky, (text) => {
      let href: string
      try {
        href = requestOf(repos, { path: { user: encoded(text) } }).href
      } catch (error) {
        expect(error.kind).toBe('usage')
        return
      }
      expect(href).toMatch(/^https:\/\/api\.test\/v1\/users\/[^?#]+\/repos$/)
    }),
    { seed: 1, numRuns: 1000 },
  )
})
