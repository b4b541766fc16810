import { MockServer } from '@wirecall/mock-server'
import { buildScript } from '@wirecall/testing'
import { afterAll, describe, expect, it } from 'vitest'

const GIB = 2 ** 30
// Later versions of V8 let twice as many dead buffers pile up before they collect, whoever made them.
const MOST_MEGABYTES = process.versions.node.startsWith('20.') ? 150 : 300
const SLOW = { timeout: 120_000 }
const script = await buildScript(new URL('./process.fixture.ts', import.meta.url))
afterAll(() => script.remove())

describe.each(['http/1.1', 'h2c'])('a process of its own, over %s', (protocol) => {
  async function run(scenario, handler) {
    await using server = await MockServer.start({ protocol, record: false, keepBodies: false })
    server.handle(handler)
    const { stdout, stderr } = await script.run([scenario, server.url('/'), protocol])
    expect(stderr).toBe('')
    return { ...JSON.parse(stdout), connections: server.connections.length }
  }

  it('finishes 10,000 calls started at once, within the limits, and exits', SLOW, async () => {
    let [open, most] = [0, 0]
    const result = await run('burst', async ({ path }) => {
      most = Math.max(most, ++open)
      await new Promise((resolve) => setTimeout(resolve, 1))
      open--
      return { body: path }
    })

    expect(result).toEqual({ right: 10_000, left: 0, connections: protocol === 'h2c' ? 1 : 50 })
    expect(most).toBeLessThanOrEqual(50)
  })

  it('stays for a slow call, and not for bodies that nobody reads', async () => {
    const slow = { delay: 200, bodyDelay: 200, body: 'late' }
    const result = await run('unread', ({ path }) =>
      path === '/slow' ? slow : { body: 'abcd', fault: path === '/quick' ? undefined : 'stall-during-body' },
    )
    expect(result.text).toBe('late')
  })

  it('exits at once when its last call ends, and leaves a connection idle', async () => {
    expect(await run('once', () => ({ body: 'ok' }))).toEqual({ text: 'ok', connections: 1 })
  })

  it('exits at once when its last call fails with time to spare', async () => {
    expect((await run('dropped', () => ({ fault: 'drop-before-response' }))).kind).toBe('network')
  })

  it('exits with a connection that was never used', async () => {
    expect(await run('unused', () => ({}))).toEqual({ message: 'no', connections: 1 })
  })

  it('does not crash when a body fails unread', async () => {
    const failing = { body: 'abcd', bodyDelay: 50, fault: 'reset-during-body' }
    expect((await run('failed', () => failing)).kind).toBe('network')
  })

  it('downloads 1 GiB in bounded memory', SLOW, async () => {
    const result = await run('download', () => ({ body: Array(1024).fill(Buffer.alloc(GIB / 1024)) }))
    expect(result.size).toBe(GIB)
    expect(result.megabytes).toBeLessThan(MOST_MEGABYTES)
  })

  it('uploads 1 GiB in bounded memory', SLOW, async () => {
    const result = await run('upload', ({ bodyLength }) => ({ body: String(bodyLength) }))
    expect(result.size).toBe(GIB)
    expect(result.megabytes).toBeLessThan(MOST_MEGABYTES)
  })
})
