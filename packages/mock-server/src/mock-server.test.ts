import { once } from 'node:events'
import { connect } from 'node:net'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { MockServer } from './index.js'
import { SETUPS, start } from './plain-client.fixture.js'

describe.each(Object.entries(SETUPS))('%s', (_name, setup) => {
  test('queued responses come first and in order, then the handler', async () => {
    const { server, send } = await start(setup)
    server.handle(async ({ path }) => ({ json: { path } }))
    server.enqueue({ status: 201, body: 'é' }, { body: new Uint8Array([65]), chunked: true })

    expect(await send('/')).toMatchObject({ status: 201, text: 'é', headers: { 'content-length': '2' } })
    const chunked = await send('/')
    expect(chunked.text).toBe('A')
    expect(chunked.headers['content-length']).toBeUndefined()
    expect(await send('/x')).toMatchObject({ text: '{"path":"/x"}', headers: { 'content-type': 'application/json' } })
  })

  test('a request is recorded as it was sent', async () => {
    const { server, send } = await start(setup)
    const first = server.takeRequest()
    await send('/a%2fb?q=%7e', { method: 'POST', headers: { 'X-Twice': ['1', '2'] }, body: 'héllo' })
    await send('/second')

    expect(await first).toMatchObject({
      method: 'POST',
      path: '/a%2fb?q=%7e',
      headers: { host: `127.0.0.1:${server.port}`, 'x-twice': '1, 2' },
      text: 'héllo',
      bodyLength: 6,
      protocol: setup.protocol ?? 'http/1.1',
      connection: 0,
      sequence: 0,
    })
    expect(await (await first).aborted).toBe(false)
    expect(await server.takeRequest()).toMatchObject({ path: '/second', connection: 0, sequence: 1 })
  })

  test('headers go out as scripted, with no Date or Keep-Alive', async () => {
    const { server, send } = await start(setup)
    server.enqueue({ headers: { 'Set-Cookie': ['a=1', 'b=2'], etag: '"\xe9"' }, body: 'x', trailers: [['sum', '1']] })
    server.enqueue({ status: 304, headers: { etag: '"\xe9"' } })

    const { headers, trailers } = await send('/')

    expect(headers).toMatchObject({ 'set-cookie': ['a=1', 'b=2'], etag: '"\xe9"' })
    expect([headers.date, headers['keep-alive']]).toEqual([undefined, undefined])
    expect(trailers.sum).toBe('1')
    expect((await send('/')).headers.etag).toBe('"\xe9"')
  })

  test('HEAD gets the length without the body', async () => {
    const { server, send } = await start(setup)
    server.enqueue({ body: 'four' })

    expect(await send('/', { method: 'HEAD' })).toMatchObject({ text: '', headers: { 'content-length': '4' } })
    expect(await server.requests[0].aborted).toBe(false)
    expect(server.errors).toEqual([])
  })

  test('with no script, or a handler that throws, the answer says so', async () => {
    const { server, send } = await start(setup)
    expect(await send('/x')).toMatchObject({ status: 501, text: expect.stringContaining('no response for GET /x') })

    const error = new Error('broken handler')
    server.handle(() => Promise.reject(error))
    expect(await send('/')).toMatchObject({ status: 500, text: expect.stringContaining('broken handler') })
    expect(server.errors).toEqual([error])

    server.enqueue({ headers: { 'bad name': 'x' } })
    expect((await send('/')).status).toBe(500)
  })

  test('Expect is answered only when scripted, and before the body', async () => {
    const { server, open, send } = await start(setup)
    server.enqueue({}, { informational: [{ status: 103, headers: { link: '</a>' } }, { status: 100 }] })
    const init = { method: 'POST', headers: { expect: '100-continue' }, body: 'x' }
    expect((await send('/', init)).informational).toEqual([])

    const { stream, done } = open('/', init)
    await once(stream, 'continue')
    stream.end('late')

    expect((await done).informational).toEqual([103, 100])
    expect(server.requests[1].text).toBe('late')
  })

  test('an early answer does not wait for the body', async () => {
    const { server, open } = await start(setup)
    server.enqueue({ early: true, status: 413 })

    const { stream, seen } = open('/', { method: 'POST' })
    stream.write('never ends')
    await once(stream, 'response')

    expect(seen.status).toBe(413)
    expect(server.requests).toHaveLength(1)
  })

  test('echo sends each piece back before the request ends', async () => {
    const { server, open } = await start(setup)
    server.enqueue({ echo: true })

    const { stream, seen, done } = open('/', { method: 'POST' })
    stream.write('one')
    await vi.waitUntil(() => seen.text === 'one', 10_000)
    stream.end('two')

    expect(await done).toMatchObject({ text: 'onetwo', complete: true })
  })

  test('until holds one answer back', async () => {
    const { server, open, send } = await start(setup)
    let release = () => {}
    server.enqueue({ until: new Promise((resolve) => (release = resolve)), body: 'held' }, {})
    const held = open('/')
    held.stream.end()
    await server.takeRequest()

    await send('/')
    expect(held.seen.status).toBeUndefined()
    release()

    expect((await held.done).text).toBe('held')
  })

  test('delays and a throttle add up', async () => {
    const { server, send } = await start(setup)
    await send('/warm')
    server.enqueue({ delay: 40, bodyDelay: 40, body: 'abcde', throttle: { bytes: 2, intervalMs: 20 } })

    const began = performance.now()
    expect((await send('/')).text).toBe('abcde')

    expect(performance.now() - began).toBeGreaterThan(110)
  })

  test('an endless body is closed when the client leaves', async () => {
    const { server, open } = await start(setup)
    const closed = vi.fn()
    function* endless() {
      try {
        for (;;) yield 'x'.repeat(1000)
      } finally {
        closed()
      }
    }
    server.enqueue({ body: endless() })
    const { stream, seen, leave } = open('/')
    stream.end()
    await vi.waitUntil(() => seen.text.length > 0, 10_000)

    leave()

    expect(await server.requests[0].aborted).toBe(true)
    await vi.waitUntil(() => closed.mock.calls.length === 1, 10_000)
    expect(server.errors).toEqual([])
  })

  test('an upload that is given up is not recorded', async () => {
    const { server, open, send } = await start(setup)
    server.enqueue({ informational: [{ status: 100 }] })
    const { stream, leave } = open('/cut', { method: 'POST' })
    stream.write('half')
    await once(stream, 'continue')

    leave()
    await send('/next')

    expect(server.requests.map(({ path }) => path)).toEqual(['/next'])
  })

  test.each([
    ['drop-before-response', { text: '', complete: false }],
    ['drop-during-body', { status: 200, text: 'abc', complete: false }],
    ['drop-after-response', { status: 200, text: 'abcdef', complete: true }],
    ['goaway', { status: 200, text: 'abcdef', complete: true }],
  ])('%s ends the connection', async (fault, expected) => {
    const { server, send } = await start(setup)
    server.enqueue({ body: 'abcdef', fault })

    expect(await send('/')).toMatchObject(expected)
    await server.connections[0].closed
  })

  test('reset-during-body breaks off after half', async () => {
    const { server, send } = await start(setup)
    server.enqueue({ body: 'abcdef', chunked: true, fault: 'reset-during-body' })

    expect(await send('/')).toMatchObject({ status: 200, text: 'abc', complete: false })
  })

  test('close ends stalled and delayed exchanges, and those who wait for a request', async () => {
    const { server, open } = await start(setup)
    server.enqueue({ body: 'abcdef', fault: 'stall-during-body' }, { fault: 'stall' }, { delay: 1e9 })
    const calls = []
    for (let i = 0; i < 3; i++) {
      calls.push(open('/'))
      calls[i].stream.end()
      await server.takeRequest()
    }
    await vi.waitUntil(() => calls[0].seen.text === 'abc', 10_000)
    const waiting = server.takeRequest()

    await server.close()

    for (const { done } of calls) expect((await done).complete).toBe(false)
    for (const { aborted } of server.requests) expect(await aborted).toBe(true)
    await expect(waiting).rejects.toThrow('closed before a request arrived')
  })

  test('keepAliveTimeout closes an idle connection', async () => {
    const { server, send } = await start({ ...setup, keepAliveTimeout: 10 })
    server.enqueue({ delay: 40 })

    expect((await send('/')).complete).toBe(true)
    await server.connections[0].closed
  })

  test('a server can keep neither requests nor bodies', async () => {
    const { server, send } = await start({ ...setup, record: false, keepBodies: false })
    server.handle(({ body, bodyLength }) => ({ json: [body.length, bodyLength] }))

    expect((await send('/', { method: 'PUT', body: Buffer.alloc(200_000) })).text).toBe('[0,200000]')
    expect(server.requests).toEqual([])
    await expect(server.takeRequest()).rejects.toThrow('record: false')
  })
})

test('HTTP/2 announces its stream limit, and can refuse a stream and go on', async () => {
  const { server, session, send } = await start({ protocol: 'h2c', maxConcurrentStreams: 3 })
  server.enqueue({ fault: 'refuse-stream' }, { headers: { connection: 'close' }, body: 'ok' })

  expect((await send('/')).error.message).toContain('NGHTTP2_REFUSED_STREAM')
  expect((await send('/')).text).toBe('ok')
  expect(session.remoteSettings.maxConcurrentStreams).toBe(3)
})

test('raw bytes are written as they are', async () => {
  const { server } = await start()
  server.enqueue({ raw: 'not http \xff' })

  const socket = connect(server.port, '127.0.0.1')
  socket.write('GET / HTTP/1.1\r\n\r\n')

  expect(Buffer.concat(await socket.toArray()).toString('latin1')).toBe('not http \xff')
})

test('an upgrade hands over the socket, and can be turned down', async () => {
  const { server, open, send } = await start()
  const headers = { connection: 'Upgrade', upgrade: 'echo' }
  server.enqueue({ status: 403, message: 'No', body: 'no' }, { headers, upgrade: (socket) => socket.pipe(socket) })
  expect(await send('/', { headers })).toMatchObject({ status: 403, message: 'No', text: 'no' })

  const [response, socket] = await once(open('/', { headers }).stream.end(), 'upgrade')
  socket.write('ping')

  expect(response.statusCode).toBe(101)
  expect(`${await once(socket, 'data')}`).toBe('ping')
})

test('dropConnections leaves the server listening, and disposal does not', async () => {
  const server = await MockServer.start()
  onTestFinished(() => server.close())
  const socket = connect(server.port, '127.0.0.1').resume()
  await vi.waitUntil(() => server.connections.length === 1, 10_000)

  await Promise.all([server.dropConnections(), once(socket, 'close')])
  expect((await fetch(server.url())).status).toBe(501)
  await server[Symbol.asyncDispose]()

  await expect(once(connect(server.port, '127.0.0.1'), 'connect')).rejects.toThrow('ECONNREFUSED')
})

test('mistakes in options and scripts are refused', async () => {
  const { server } = await start()

  await expect(MockServer.start({ protocol: 'h3' })).rejects.toThrow('Unknown protocol')
  await expect(MockServer.start({ protocol: 'h2c', tls: true })).rejects.toThrow('has no TLS')
  await expect(MockServer.start({ tls: { key: 'x' } })).rejects.toThrow('both tls.key and tls.cert')
  expect(() => server.enqueue({ fault: 'drop' })).toThrow('Unknown fault "drop"')
  expect(() => server.enqueue({ body: { id: 1 } })).toThrow('use json')
  expect(() => server.enqueue({ body: '', json: 1 })).toThrow('only one of')
  expect(() => server.enqueue({ throttle: { bytes: 0, intervalMs: 1 } })).toThrow('throttle needs')
})
