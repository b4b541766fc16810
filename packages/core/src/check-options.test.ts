import { expect, test } from 'vitest'
import { checkOptions } from './check-options.js'

const MANY = ['baseUrl', 'timeouts', 'query', 'json', 'body', 'headers', 'signal', 'interceptors', 'followRedirects']

test.for([
  ['baseURL', 'baseUrl'],
  ['prefixUrl', 'baseUrl'],
  ['timeout', 'timeouts: { call: 5000 }'],
  ['params', 'query'],
  ['searchParams', 'query'],
  ['data', 'json'],
  ['haeders', 'headers'],
  ['followRedirect', 'followRedirects'],
])('%s gets a suggestion', ([name, meant]) => {
  expect(() => checkOptions('it', { [name]: 1 }, MANY)).toThrow(`it has no option "${name}". Did you mean ${meant}?`)
})

test('only an option that the owner has is suggested, and only a short list is shown', () => {
  expect(() => checkOptions('it', { data: 1 }, ['body'])).toThrow('Did you mean body?')
  expect(() => checkOptions('it', { data: 1 }, ['size', 'name'])).toThrow(/"data"\. It has: size, name$/)
  expect(() => checkOptions('it', { colour: 1 }, MANY)).toThrow(/"colour"$/)
})
