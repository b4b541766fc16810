import { chmod, mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { HttpClient } from '@wirecall/client'
import { MockServer } from '@wirecall/mock-server'
import { send, textOf } from '@wirecall/testing'
import { startHttpbin } from '@wirecall/testing/httpbin'
import { freePort, startServer } from '@wirecall/testing/server-process'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { digestAuthenticator } from './index.js'

const answering = (username, password) => digestAuthenticator({ username, password })
const as = (username, password) => new HttpClient({ authenticator: answering(username, password) })
const statusOf = async (...args) => {
  await using response = await send(...args)
  return response.status
}

let folder = ''
beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'wirecall-digest-'))
  // Squid gives up root.
  await chmod(folder, 0o755)
  await writeFile(join(folder, 'users'), 'user:secret\njürgen:grüß dich\n')
})
afterAll(() => rm(folder, { recursive: true }))

/** Runs a server with this configuration for the tests around it, and gives a function for its origin. */
function serve(command, args, configOf) {
  let port = 0
  beforeAll(async () => {
    port = await freePort()
    const config = join(folder, `${command}.conf`)
    await writeFile(config, await configOf(port))
    const server = await startServer(command, [...args, '-f', config], port)
    return () => server.stop()
  })
  return () => `http://127.0.0.1:${port}`
}

describe('httpbin', () => {
  let url = ''
  beforeAll(async () => {
    const httpbin = await startHttpbin()
    url = httpbin.url
    return httpbin.stop
  })

  const variants = ['auth', 'auth-int'].flatMap((qop) => ['MD5', 'SHA-256'].map((algorithm) => [qop, algorithm]))
  test.each(variants)('takes %s with %s, and only with the right password', async (qop, algorithm) => {
    const page = `${url}/digest-auth/${qop}/user/secret/${algorithm}`

    expect([await statusOf(as('user', 'secret'), page), await statusOf(as('user', 'wrong'), page)]).toEqual([200, 401])
  })
})

describe('lighttpd', () => {
  const ALGORITHMS = ['MD5', 'MD5-sess', 'SHA-256', 'SHA-256-sess', 'SHA-512-256']
  const origin = serve('lighttpd', ['-D'], async (port) => {
    for (const name of ALGORITHMS) await writeFile(join(folder, name), 'inside')
    const rules = ALGORITHMS.map(
      (name) =>
        `"/${name}" => ("method" => "digest", "algorithm" => "${name}", "realm" => "a b", "require" => "valid-user")`,
    )
    return `server.bind = "127.0.0.1"
server.port = ${port}
server.document-root = "${folder}"
server.modules = ("mod_auth", "mod_authn_file")
auth.backend = "plain"
auth.backend.plain.userfile = "${folder}/users"
auth.require = (${rules})`
  })

  test.each(ALGORITHMS)('takes %s, from many calls at once and for any name', async (algorithm) => {
    const page = `${origin()}/${algorithm}?a=%20`
    const client = as('user', 'secret')

    expect(await Promise.all(Array.from({ length: 50 }, () => textOf(client, page)))).toEqual(Array(50).fill('inside'))
    expect(await textOf(as('jürgen', 'grüß dich'), page)).toBe('inside')
    expect(await statusOf(as('user', 'wrong'), page)).toBe(401)
  })
})

describe('squid', () => {
  const proxy = serve(
    'squid',
    ['-N', '-n', `wirecall${process.pid}`],
    (port) => `http_port 127.0.0.1:${port}
auth_param digest program /usr/lib/squid/digest_file_auth ${folder}/users
auth_param digest realm proxy
acl users proxy_auth REQUIRED
acl loopback dstdomain -n 127.0.0.1
http_access allow loopback users
http_access deny all
visible_hostname localhost
dns_nameservers 127.0.0.1
udp_incoming_address 127.0.0.1
pinger_enable off
cache deny all
access_log none
cache_log /dev/null
netdb_filename none
pid_filename none
shutdown_lifetime 0 seconds
`,
  )

  test.each([false, true])('lets a user through to a server that asks too, with tls: %s', async (tls) => {
    await using server = await MockServer.start({ tls })
    server.handle(({ path, headers }) => {
      if (!headers.authorization) return { status: 401, headers: { 'www-authenticate': 'Digest nonce=n, qop=auth' } }
      return path === '/a' ? { status: 302, headers: { location: '/b' } } : { body: 'inside' }
    })
    const through = (password) =>
      as('other', 'other').with({
        proxy: proxy(),
        proxyAuthenticator: answering('user', password),
        tls: { ca: server.ca || undefined },
      })

    expect(await textOf(through('secret'), server.url('/a'))).toBe('inside')
    expect(server.requests.filter(({ headers }) => headers['proxy-authorization'])).toEqual([])
    const refusal = await statusOf(through('wrong'), server.url()).catch(({ code }) => code)
    expect(refusal).toBe(tls ? 'PROXY_AUTHENTICATION' : 407)
  })
})
