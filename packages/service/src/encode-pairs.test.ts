import fc from 'fast-check'
import { expect, test } from 'vitest'
import { encoded, get, noValue, post, typed } from './index.js'
import { requestOf, usage } from './services.fixture.js'

const queryOf = (query, declared = {}, options = {}) =>
  requestOf(get('s', { query: typed(), ...declared }), { query }, options).target.slice('/v1/s'.length)
const formOf = (form) => requestOf(post('s', { form: typed() }), { form }).body

test.each([
  [{ a: 1, b: true, c: 'x y+z&', d: '', e: 5n }, '?a=1&b=true&c=x%20y%2Bz%26&d=&e=5'],
  [{ a: undefined, b: null, c: [] }, ''],
  [{ id: [1, null, 2], tag: new Set(['x']) }, '?id=1&id=2&tag=x'],
  [{ at: new Date(0) }, '?at=1970-01-01T00%3A00%3A00.000Z'],
  [{ verbose: noValue }, '?verbose'],
  [{ q: encoded('a%20b+c&d#e') }, '?q=a%20b+c%26d%23e'],
  [new Map([['a b', 1]]), '?a%20b=1'],
  [new URLSearchParams('a=1&a=2'), '?a=1&a=2'],
  [[[encoded('a[b]'), 1]], '?a[b]=1'],
])('query %# is written', (query, expected) => {
  expect(queryOf(query)).toBe(expected)
})

test('arrays take the style of the endpoint, else of the factory', () => {
  expect(queryOf({ id: ['a,b', 'c'], none: [] }, {}, { arrayStyle: 'comma' })).toBe('?id=a%2Cb,c')
  expect(queryOf({ id: [1, 2], n: 3 }, { arrayStyle: 'brackets' }, { arrayStyle: 'comma' })).toBe(
    '?id%5B%5D=1&id%5B%5D=2&n=3',
  )
})

test('an object where text is needed is refused', () => {
  expect(() => queryOf({ filter: { a: 1 } })).toThrow(usage('query value "filter" must be a string'))
  expect(() => formOf({ filter: [[1]] })).toThrow(usage('form value "filter" must be a string'))
  expect(() => queryOf('a=1')).toThrow(usage('query must be an object'))
  expect(() => queryOf(['a'])).toThrow(usage('query must be an object'))
})

test('a string converter is asked before the built-in forms', () => {
  const days = { name: 'days', string: (value, place) => (value instanceof Date ? `${place.in} day` : undefined) }
  expect(queryOf({ at: new Date(0), n: 1 }, {}, { converters: [days] })).toBe('?at=query%20day&n=1')
})

const anyText = fc.oneof(fc.string(), fc.string({ unit: 'binary' }), fc.constantFrom('%20', '+', '__proto__'))

test('any names and values come back from a query and from a form', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(anyText, anyText)), (pairs) => {
      expect([...new URLSearchParams(queryOf(pairs))]).toEqual(pairs)
      const { content, contentType } = formOf(pairs)
      expect([...new URLSearchParams(Buffer.from(content).toString())]).toEqual(pairs)
      expect(contentType).toBe('application/x-www-form-urlencoded')
    }),
    { seed: 1, numRuns: 500 },
  )
})
