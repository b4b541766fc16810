import { promise } from '@wirecall/adapter-promise'
import { test } from '@wirecall/testing'
import { expect } from 'vitest'
import { defineService, get, head, http, post, typed } from '../index.js'
import { factory, usage } from '../services.fixture.js'

test.for([
  ['a placeholder cannot be in the query string', get('a?b={c}')],
  ['a placeholder cannot be in the host', get('https://{host}/a')],
  ['stray brace', get('a/{b')],
  ['stray brace', get('a/{}')],
  ['has a #', get('a#b')],
  ['cannot be path segments', get('a/../b')],
  ['GET cannot have a body', get('a', { body: typed() })],
  ['HEAD cannot have a form', head('a', { form: typed() })],
  ['one kind of body, not body and form', post('a', { body: typed(), form: typed() })],
  ['HEAD cannot declare a response', head('a', { response: typed() })],
  ['header "x-a" must be Latin-1', get('a', { fixedHeaders: { 'x-a': 'b\r\nc: d' } })],
  ['a header name may hold only', get('a', { fixedHeaders: { 'x a': 'b' } })],
  ['Constant headers go in fixedHeaders', get('a', { headers: { accept: 'text/plain' } })],
  ['response must be a Standard Schema', get('a', { response: typed })],
  ['errors takes statuses from 300 to 599, not 200', get('a', { errors: { 200: typed() } })],
  ['errors[404] must be a Standard Schema', get('a', { errors: { 404: {} } })],
  ['no option "respone"', get('a', { respone: typed() })],
  ['timeouts.call must be a number', get('a', { timeouts: { call: -1 } })],
  ["the path must be ''", get('a', { url: 'same-origin' })],
  ['url must be same-origin or any-origin', get('', { url: true })],
  ['arrayStyle must be', get('a', { arrayStyle: 'pipes' })],
  ['declare it with a verb', http('NOT A VERB', 'a')],
  ['declare it with a verb', 'a'],
  ["declare it with http('GET'", get('a', { form: typed() })],
  ['HEAD cannot have a body', http('HEAD', 'a', { body: typed() })],
  ['HEAD cannot declare a response', head('a', { responses: { 200: typed() } })],
  ['response or responses, not both', get('a', { response: typed(), responses: { 200: typed() } })],
  ['responses needs at least one status', get('a', { responses: {} })],
  ['not 404. Others go in errors', get('a', { responses: { 404: typed() } })],
  ['not 4xx. It also takes 3XX, 4XX', get('a', { errors: { '4xx': typed() } })],
  ['styles has no option "header". Did you mean headers?', get('a', { styles: { header: {} } })],
  ['styles.query takes a style for each name', get('a', { styles: { query: 'comma' } })],
  ['styles.query.id must be repeat or comma', get('a', { styles: { query: { id: 'matrix' } } })],
  ['styles.query.id has no option "explode"', get('a', { styles: { query: { id: { explode: true } } } })],
  ['the path has no {id}', get('a', { styles: { path: { id: 'comma' } } })],
  ['no converter writes multipart', post('a', { multipart: typed() })],
])('refused, at once or on first use: %s', async ([problem, call], { server, client }) => {
  const Test = defineService('Test', { call })

  expect(() => factory(server, client, { validateEagerly: true }).create(Test)).toThrow(usage(problem))
  await expect(factory(server, client).create(Test, promise).call()).rejects.toEqual(usage(problem))
  expect(server.requests).toEqual([])
})
