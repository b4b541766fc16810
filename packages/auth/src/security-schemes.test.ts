import { Credentials, HttpRequest } from '@wirecall/core'
import { failureOf, test } from '@wirecall/testing'
import { expect } from 'vitest'
import { apiKey, NoAuth, Security, securitySchemes, tokenAuth } from './index.js'

const SCHEMES = {
  key: { type: 'apiKey', in: 'header', name: 'x-shop' },
  app: { type: 'apiKey', in: 'query', name: 'app' },
  session: { type: 'apiKey', in: 'cookie', name: 'sid' },
  user: { type: 'basic' },
  oauth: { type: 'bearer' },
  legacy: { type: 'http', scheme: 'Token' },
}
const ALL = { key: 'k', app: 'a', session: 's', user: { username: 'u', password: 'p' }, oauth: 't', legacy: 'l' }

async function call({ server, client }, interceptors, init) {
  server.enqueue({ status: 204 })
  const response = await client
    .with({ interceptors })
    .newCall(new HttpRequest(server.url('/'), init))
    .execute()
  const { path, headers } = server.requests.at(-1)
  const sent = [path, headers['x-shop'], headers.cookie, headers.authorization].filter(Boolean).join(' ')
  return { sent, response }
}

test.for([
  [[['key']], ALL, '/ k'],
  [[['key', 'app', 'session']], ALL, '/?app=a k sid=s'],
  [[['user'], ['key']], ALL, '/ Basic dTpw'],
  [[['oauth']], ALL, '/ Bearer t'],
  [[['legacy']], ALL, '/ Token l'],
  [[['key', 'app'], ['oauth']], { key: 'k', app: undefined, oauth: 't' }, '/ Bearer t'],
  [[['key', 'app']], { key: 'k', oauth: 't' }, '/ k'],
  [[[], ['key']], ALL, '/ k'],
  [[['key']], { oauth: 't' }, '/'],
  [undefined, ALL, '/'],
])('a call that takes %j gets only that', async ([sets, credentials, expected], { server, client }) => {
  const tags = sets ? [Security.of(sets)] : []

  expect((await call({ server, client }, securitySchemes(SCHEMES, credentials), { tags })).sent).toBe(expected)
})

test('each value counts as a credential, and NoAuth keeps them all out', async ({ server, client }) => {
  const interceptors = securitySchemes(SCHEMES, ALL)
  const tags = [Security.of([['key', 'app', 'session']])]

  const { request } = (await call({ server, client }, interceptors, { tags })).response

  expect(request.tag(Credentials).map(({ name }) => name)).toEqual(['x-shop', 'app', 'cookie'])
  expect(request.redactedUrl).toContain('app=***')
  expect((await call({ server, client }, interceptors, { tags: [...tags, NoAuth.of(true)] })).sent).toBe('/')
})

test('a token is fetched only for a call that takes it, and renewed after a 401', async ({ server, client }) => {
  let count = 0
  const interceptors = securitySchemes(SCHEMES, { key: 'k', oauth: tokenAuth({ refresh: () => `t${++count}` }) })

  await call({ server, client }, interceptors, { tags: [Security.of([['key']])] })
  expect(count).toBe(0)
  server.enqueue({ status: 401 })
  const { sent } = await call({ server, client }, interceptors, { tags: [Security.of([['key', 'oauth']])] })
  expect(sent).toBe('/ k Bearer t2')
})

test('a key in a cookie joins the others, yields to one of its name, and cannot add another', async ({
  server,
  client,
}) => {
  const withKey = (key, cookie) => call({ server, client }, [apiKey({ cookie: 'sid', key })], { headers: { cookie } })

  expect((await withKey('s', 'xsid=1; b=2')).sent).toBe('/ xsid=1; b=2; sid=s')
  expect((await withKey('s', 'b=2; sid=own')).sent).toBe('/ b=2; sid=own')
  expect((await failureOf(withKey('s; admin=1'))).message).toContain('semicolon')
})

test.for([
  [{ kye: 'k' }, 'auth has no option "kye"'],
  [{ key: '' }, 'auth.key must be a string that is not empty'],
  [{ user: 'u:p' }, 'auth.user takes { username, password }'],
  [{ key: tokenAuth({ refresh: () => 't' }) }, 'auth.key is not a bearer token'],
])('%j is refused at once', ([credentials, message]) => {
  expect(() => securitySchemes(SCHEMES, credentials)).toThrow(message)
})
