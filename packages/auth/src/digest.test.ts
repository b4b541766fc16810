import * as hashing from 'node:crypto'
import { HttpCache, memoryStore } from '@wirecall/cache'
import { HttpRequest } from '@wirecall/core'
import { MockServer } from '@wirecall/mock-server'
import { send, test, textOf } from '@wirecall/testing'
import { expect, onTestFinished, vi } from 'vitest'
import { digestHeader, toDigestChallenge } from './digest.js'
import { digestAuthenticator, NoAuth, parseChallenges } from './index.js'

const fieldsOf = (header) => header && Object.fromEntries(parseChallenges(header)[0].parameters)
const answers = (server) => server.requests.map(({ headers }) => fieldsOf(headers.authorization))
const asks = (more = '') => ({ status: 401, headers: { 'www-authenticate': `Digest nonce="n", qop="auth"${more}` } })
const as = (client, username = 'user') =>
  client.with({ authenticator: digestAuthenticator({ username, password: 'p' }) })

function answerTo(text, more) {
  const challenge = toDigestChallenge(parseChallenges(text)[0])
  const request = new HttpRequest('http://example.org')
  const rest = { username: 'Mufasa', password: 'Circle of Life', uri: '/dir/index.html', count: 1, cnonce: 'c' }
  return digestHeader(hashing, { challenge, request, ...rest, ...more })
}

test.each([
  ['MD5', '8ca523f5e9506fed4657c9700eebdbec'],
  ['SHA-256', '753927fa0e85d155564e2e272a28d1802ca10daf4496794697cf8db5856cb6c1'],
])('%s gives the figure of RFC 7616, section 3.9.1', (algorithm, response) => {
  const challenge = `Digest realm="http-auth@example.org", qop="auth, auth-int", algorithm=${algorithm}, opaque="o", nonce="7ypf/xlj9XXwfDPEoM4URrv/xwf94BcCAzFZH4GiTo0v"`

  const header = answerTo(challenge, { cnonce: 'f2/wE4q74E6zIJEtWaHKaf5wv/H5QzzpXusqGemxURZJ' })

  expect(fieldsOf(header)).toMatchObject({ response, algorithm, opaque: 'o', qop: 'auth', nc: '00000001' })
})

test.each([
  ['', 'a"\\', 'username="a\\"\\\\"'],
  ['', 'ä', 'username="\xc3\xa4"'],
  [', charset=UTF-8', "a\u0308 '", "username*=UTF-8''%C3%A4%20%27,"],
  [', userhash=true', 'a', `username="${hashing.createHash('md5').update('a:r').digest('hex')}"`],
])('after "%s", the name %s is written as %s', (more, username, written) => {
  expect(answerTo(`Digest realm=r, nonce=n${more}`, { username })).toContain(written)
})

test('each exchange gets an answer of its own, and another origin none', async ({ server, client }) => {
  await using other = await MockServer.start()
  other.enqueue(asks())
  server.enqueue(
    asks(),
    { status: 307, headers: { location: '/b?c' } },
    { status: 302, headers: { location: other.url() } },
  )

  await send(as(client), server.url('/a'))

  expect(answers(server)).toMatchObject([undefined, { uri: '/a', nc: '00000001' }, { uri: '/b?c', nc: '00000002' }])
  expect(answers(other)).toEqual([undefined])
})

test('a stale nonce is answered again, and a refused password is not', async ({ server, client }) => {
  server.enqueue(asks(), asks(', stale=TRUE'), asks())

  expect([(await send(as(client), server.url())).status, server.requests.length]).toEqual([401, 3])
})

test('the first challenge that we know is answered, and none under NoAuth', async ({ server, client }) => {
  const unknown = 'Basic realm=r, Digest nonce=a, algorithm=SHA-3, Digest nonce=b, qop=auth-conf, Digest realm=r'
  const offer = (text) => ({ status: 401, headers: { 'www-authenticate': text } })
  server.enqueue(offer(`${unknown}, Digest nonce=c, Digest nonce=d`), {}, offer(unknown), asks())

  for (const tags of [[], [], [NoAuth.of(true)]]) await send(as(client), server.url(), { tags })

  expect(answers(server).map((answer) => answer?.nonce)).toEqual([undefined, 'c', undefined, undefined])
})

test('a cache keeps its users apart', async ({ server, client }) => {
  server.handle(({ headers: { authorization } }) =>
    authorization ? { body: fieldsOf(authorization).username, headers: { 'cache-control': 'max-age=60' } } : asks(),
  )
  const caching = client.with({ cache: new HttpCache({ store: memoryStore() }) })
  const bodies = []

  for (const name of ['a', 'b', 'a']) bodies.push(await textOf(as(caching, name), server.url()))

  expect([bodies, answers(server).filter(Boolean).length]).toEqual([['a', 'b', 'a'], 2])
})

test('what cannot be digested is a usage error', async ({ server, client }) => {
  server.enqueue({ status: 401, headers: { 'www-authenticate': 'Digest nonce=n, qop=auth-int' } })
  await expect(send(as(client), server.url(), { method: 'PUT', body: new Blob(['x']) })).rejects.toThrow('auth-int')

  onTestFinished(vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined).mockRestore)
  expect(() => as(client)).toThrow('needs node:crypto')
})

test('a session algorithm keeps the key that its first answer made', async ({ server, client }) => {
  const md5 = (...parts) => hashing.createHash('md5').update(parts.join(':')).digest('hex')
  const challenge = asks(', realm=r, algorithm=MD5-sess')
  server.enqueue(challenge, { body: 'a' }, challenge, { body: 'b' })
  const signedIn = as(client)

  await textOf(signedIn, server.url('/'))
  await textOf(signedIn, server.url('/'))

  const given = answers(server).filter(Boolean)
  // RFC 7616, section 3.4.2: the server makes the key once.
  const key = md5(md5('user', 'r', 'p'), 'n', given[0].cnonce)
  expect(given.map(({ nc }) => nc)).toEqual(['00000001', '00000002'])
  for (const { response, nc, cnonce } of given)
    expect(response).toBe(md5(key, 'n', nc, cnonce, 'auth', md5('GET', '/')))
})
