import { randomBytes } from 'node:crypto'
import { readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { HttpClient } from '@wirecall/client'
import { failureOf, freePort, send, startNginx, startServer, startTinyproxy, textOf } from '@wirecall/testing'
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest'

const file = randomBytes(3 << 20)
const nginx = await startNginx(`
  location /hello { return 200 "hello $server_protocol"; }
  location /pay { access_log payments.log; return 200 paid; }
  location /text { gzip on; gzip_types *; alias www/file; }
  location /cookie { add_header Set-Cookie "sid=1; Path=/; "; add_header X-Lead " \tx"; return 200; }
  location /token { return 200 "[$http_x_token]"; }
  location /small { client_max_body_size 1k; return 200; }`)
await writeFile(join(nginx.directory, 'www/file'), file)
const brief = await startNginx('keepalive_requests 5; location / { return 200 ok; }')
afterAll(() => Promise.all([nginx.stop(), brief.stop()]))

const WAYS = [
  ['http', 'http/1.1'],
  ['tls', 'http/1.1'],
  ['tls', 'h2'],
  ['h2c', 'h2c'],
]
const clientFor = (protocol, options) => new HttpClient({ protocols: [protocol], tls: { ca: nginx.ca }, ...options })

async function expectFile(client, url, protocol) {
  const response = await send(client, url)
  expect([response.protocol, file.equals(await response.body.bytes())]).toEqual([protocol, true])
  return response
}

describe.each(WAYS)('nginx on its %s port, over %s', (port, protocol) => {
  const base = nginx.urls[port]

  it('serves files, gzip and a 304 on one connection', async () => {
    await using client = clientFor(protocol)
    const { headers } = await expectFile(client, `${base}/file`, protocol)
    const zipped = await expectFile(client, `${base}/text`, protocol)
    const again = await send(client, `${base}/file`, { headers: { 'if-none-match': headers.get('etag') } })

    expect(zipped.networkResponse.headers.get('content-encoding')).toBe('gzip')
    expect([again.status, client.pool.connectionCount]).toEqual([304, 1])
  })

  it('delivers headers that have blanks around them, trimmed', async () => {
    await using client = clientFor(protocol)
    const { headers } = await send(client, `${base}/cookie`)
    expect([headers.get('set-cookie'), headers.get('x-lead')]).toEqual(['sid=1; Path=/;', 'x'])
  })

  it('answers 300 GETs at once, five to a connection', async () => {
    await using client = clientFor(protocol, { tls: { ca: brief.ca } })
    const texts = await Promise.all(Array.from({ length: 300 }, () => textOf(client, brief.urls[port])))
    expect(new Set(texts)).toEqual(new Set(['ok']))
  })

  it.each([{}, { expect: '100-continue' }])(
    'refuses a large upload with a 413 that is delivered (%j)',
    async (headers) => {
      await using client = clientFor(protocol)
      const response = await send(client, `${base}/small`, { method: 'POST', headers, body: Buffer.alloc(32 << 20) })
      expect([response.status, await response.body.text()]).toEqual([413, expect.stringContaining('Too Large')])
    },
  )

  it('is reloaded ten times under 50 callers, with no failed GET and no POST delivered twice', async () => {
    let connections = 0
    await using client = clientFor(protocol, { eventListener: { connectEnd: () => connections++ } })
    const [failedGets, paid] = [[], []]
    let [isRunning, payments] = [true, 0]
    async function caller() {
      while (isRunning) {
        await textOf(client, `${base}/hello`).catch((error) => failedGets.push(error.message))
        const path = `/pay/${port}/${protocol}/${payments++}`
        await textOf(client, base + path, { method: 'POST', body: 'x' }).then(
          () => paid.push(path),
          () => {},
        )
      }
    }

    const callers = Array.from({ length: 50 }, caller)
    await vi.waitFor(() => expect(paid.length).toBeGreaterThan(100), 20_000)
    for (let reloads = 0; reloads < 10; reloads++) {
      const before = connections
      nginx.reload()
      await vi.waitFor(() => expect(connections).toBeGreaterThan(before), 20_000)
      await sleep(250)
    }
    isRunning = false
    await Promise.all(callers)

    expect(failedGets).toEqual([])
    await vi.waitFor(async () => {
      const logged = (await readFile(join(nginx.directory, 'payments.log'), 'utf8')).match(/\/pay\/\S+/g)
      const distinct = new Set(logged)
      expect([logged.length - distinct.size, paid.filter((path) => !distinct.has(path))]).toEqual([0, []])
    })
  })
})

it.each(['h2', 'h2c'])('nghttpd over %s serves a file with trailers, and echoes an upload', async (protocol) => {
  const port = await freePort()
  const tls = protocol === 'h2' ? ['key.pem', 'cert.pem'].map((name) => join(nginx.directory, name)) : ['--no-tls']
  const args = [
    '-a',
    '127.0.0.1',
    '-d',
    join(nginx.directory, 'www'),
    '--echo-upload',
    '--trailer',
    'sum: 1',
    '-m',
    '4',
  ]
  const server = await startServer('nghttpd', [...args, String(port), ...tls], port)
  await using client = clientFor(protocol)
  const url = `${protocol === 'h2' ? 'https' : 'http'}://127.0.0.1:${port}/file`
  try {
    const responses = await Promise.all(Array.from({ length: 10 }, () => expectFile(client, url, protocol)))
    const echo = await send(client, url, { method: 'POST', body: file, headers: { expect: '100-continue' } })

    expect(responses[0].trailers.get('sum')).toBe('1')
    expect(file.equals(await echo.body.bytes())).toBe(true)
  } finally {
    await server.stop()
  }
})

it('tinyproxy keeps proxyHeaders from the server behind it', async () => {
  await using proxy = await startTinyproxy()
  await using client = clientFor('http/1.1', { proxy: proxy.url, proxyHeaders: { 'X-Token': 'secret' } })
  expect(await textOf(client, `${nginx.urls.http}/token`)).toBe('[]')
})

it("a server that lacks secure renegotiation needs the 'compatible' profile", async () => {
  const port = await freePort()
  const [cert, key] = ['cert.pem', 'key.pem'].map((name) => join(nginx.directory, name))
  const priority = 'NORMAL:-VERS-TLS1.3:%DISABLE_SAFE_RENEGOTIATION'
  const args = [
    '--http',
    '-a',
    '-p',
    String(port),
    '--x509certfile',
    cert,
    '--x509keyfile',
    key,
    '--priority',
    priority,
  ]
  const server = await startServer('gnutls-serv', args, port)
  const get = (profiles) => textOf(new HttpClient({ tls: { ca: nginx.ca, profiles } }), `https://127.0.0.1:${port}/`)
  try {
    expect((await failureOf(get(['modern']))).message).toContain("add 'compatible'")
    expect(await get(['modern', 'compatible'])).toContain('GnuTLS')
  } finally {
    await server.stop()
  }
})

async function startMicrosocks(password) {
  const port = await freePort()
  const credentials = password ? ['-u', 'user', '-P', password] : []
  const server = await startServer('microsocks', ['-i', '127.0.0.1', '-p', String(port), ...credentials], port)
  return { url: `socks5://127.0.0.1:${port}`, [Symbol.asyncDispose]: () => server.stop() }
}

describe.each([
  ['tinyproxy', startTinyproxy],
  ['microsocks', startMicrosocks],
])('%s', (_name, start) => {
  it.each([undefined, 'hunter2'])('carries every protocol (password: %s)', async (password) => {
    await using proxy = await start(password)
    for (const [port, protocol] of WAYS) {
      const routes = []
      const eventListener = { connectEnd: (_call, route) => routes.push(route.proxy) }
      await using client = clientFor(protocol, {
        proxy: password ? proxy.url.replace('//', `//user:${password}@`) : proxy.url,
        eventListener,
      })

      await expectFile(client, `${nginx.urls[port]}/file`, protocol)

      expect(routes).toEqual([proxy.url])
    }
  })

  it('carries every protocol while fake time stands still', async () => {
    await using proxy = await start()
    onTestFinished(() => vi.useRealTimers())
    vi.useFakeTimers()
    for (const [port, protocol] of WAYS) {
      await using client = clientFor(protocol, { proxy: proxy.url })
      expect(await textOf(client, `${nginx.urls[port]}/hello`)).toContain('hello')
    }
    vi.useRealTimers()
  })

  it('refuses a wrong password, which the error does not show', async () => {
    await using proxy = await start('right')
    const client = clientFor('h2', { proxy: proxy.url.replace('//', '//user:hunter2@') })
    const error = await failureOf(send(client, `${nginx.urls.tls}/hello`))
    expect(error).toMatchObject({ kind: 'network', phase: 'tunneling', code: expect.stringMatching(/^PROXY_/) })
    expect(JSON.stringify(error) + error.cause).not.toContain('hunter2')
  })
})
