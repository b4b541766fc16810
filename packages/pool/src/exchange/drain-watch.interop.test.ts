import { createServer } from 'node:http'
import { createServer as createHttp2Server } from 'node:http2'
import { connect, createServer as createTcpServer } from 'node:net'
import { HttpClient } from '@wirecall/client'
import { failureOf, send, textOf } from '@wirecall/testing'
import { describe, expect, it } from 'vitest'
import { listen } from '../raw-server.fixture.js'

const BYTES_PER_TICK = 30_000
const TICK = 100

/** A server behind a link that carries 300 kB/s toward it, and nothing after `most` bytes. */
async function slowServer(protocol, most = Number.POSITIVE_INFINITY) {
  const answer = (request, response) => request.resume().on('end', () => response.end('ok'))
  const fast =
    protocol === 'h2c' ? createHttp2Server({ settings: { initialWindowSize: 1 << 30 } }, answer) : createServer(answer)
  const origin = await listen(fast.on('session', (session) => session.setLocalWindowSize(1 << 30)))
  let carried = 0
  function relay(near) {
    const far = connect(origin.port, '127.0.0.1').on('error', () => {})
    const timer = setInterval(() => {
      const chunk = carried < most && (near.read(BYTES_PER_TICK) ?? near.read())
      if (!chunk) return
      carried += chunk.length
      far.write(chunk)
    }, TICK)
    far.pipe(near.on('error', () => {}).on('close', () => clearInterval(timer)))
  }
  const link = await listen(createTcpServer(relay))
  return {
    url: link.url,
    carried: () => carried,
    [Symbol.asyncDispose]: () => Promise.all([link, origin].map((each) => each[Symbol.asyncDispose]())),
  }
}

describe.runIf(process.platform === 'linux').concurrent.each(['http/1.1', 'h2c'])('over %s', (protocol) => {
  const client = new HttpClient({ protocols: [protocol], timeouts: { read: 2500, write: 2500 }, pingInterval: 2500 })
  const upload = (size) => ({ method: 'POST', body: Buffer.alloc(size) })

  it("the read timeout waits while the system's buffer empties", async () => {
    await using server = await slowServer(protocol)
    expect(await textOf(client, server.url, upload(1_800_000))).toBe('ok')
  })

  it('the write timeout waits too, until the server really stalls', async () => {
    await using server = await slowServer(protocol, 1_500_000)
    const error = await failureOf(send(client.with({ pingInterval: 0 }), server.url, upload(20 << 20)))
    expect([error.timeout, server.carried() >= 1_500_000]).toEqual(['write', true])
  })

  it('the read timeout ends a stall with part of the body still in the buffer', async () => {
    await using server = await slowServer(protocol, 100_000)
    const error = await failureOf(send(client.with({ pingInterval: 0 }), server.url, upload(1_000_000)))
    expect(error).toMatchObject({ kind: 'timeout' })
  })
})
