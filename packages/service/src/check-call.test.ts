import { expect, test } from 'vitest'
import { get, post, typed } from './index.js'
import { requestOf, usage } from './services.fixture.js'

test.for([
  ['Write {id} for a placeholder', get('users/:id'), { path: { id: 1 } }],
  ['Write {id} for a placeholder', get('{org}/:id', { path: typed() }), { path: { org: 1, id: 1 } }],
  ['Its path has no placeholder', get('users'), { path: { id: 1 } }],
  ['Declare it on the endpoint, as in query: typed<', get('a'), { query: { a: 1 } }],
  ['Declare it on the endpoint, as in body: typed<', post('a'), { body: 1 }],
  ["declare url: 'same-origin'", get('a'), { url: 'b' }],
  ['Did you mean form?', post('a', { form: typed() }), { body: {} }],
  ['Did you mean body?', post('a', { body: typed() }), { data: {} }],
  ['Did you mean query?', get('a', { query: typed() }), { params: {} }],
  ['Did you mean path?', get('{id}'), { params: {} }],
  ['Did you mean timeouts: { call: 5000 }?', get('a'), { timeout: 5 }],
  ['Did you mean interceptors: [retry()]?', get('a'), { retry: 2 }],
])('a mistaken call is told: %s', ([advice, endpoint, args]) => {
  expect(() => requestOf(endpoint, args)).toThrow(usage(advice))
})

test('a colon in a path is sent when no value is meant for it', () => {
  expect(requestOf(get('{id}/:search'), { path: { id: 1 } }).target).toBe('/v1/1/:search')
})
