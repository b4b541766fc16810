import { HttpClient } from '@wirecall/client'
import { expectAllGivenBack, send } from '@wirecall/testing'
import { describe, expect, it } from 'vitest'
import { frameServer, keepAliveServer, ok } from '../raw-server.fixture.js'

/** Holds its answers until `count` requests are in, and then writes them all before the client can read any. */
function inBatches(count) {
  const held = []
  return (socket, answer) => {
    if (held.push([socket, answer]) === count) for (const [to, bytes] of held.splice(0)) to.write(bytes)
  }
}

const SERVERS = {
  'http/1.1': (write) => keepAliveServer((socket) => write(socket, 'HTTP/1.1 200 OK\r\ncontent-length: 0\r\n\r\n')),
  h2c: (write) => frameServer((stream, socket) => write(socket, ok(stream))),
}

/** Whether the turn in which the last head came is still under way. */
function watchTurn() {
  const turn = { isUnderWay: false }
  const responseHeadersStart = () => {
    turn.isUnderWay = true
    setImmediate(() => (turn.isUnderWay = false))
  }
  return { turn, eventListener: { responseHeadersStart } }
}

const nextTurn = () => new Promise(setImmediate)

describe.each(Object.keys(SERVERS))('over %s', (protocol) => {
  const protocols = [protocol]

  it('responses that come in one turn pass each stage together', async () => {
    await using server = await SERVERS[protocol](inBatches(3))
    const passed = []
    const stage = (name) => (chain) => chain.proceed(chain.request).finally(() => passed.push(name))
    await using client = new HttpClient({ protocols, interceptors: [stage('outer'), stage('inner')] })

    // The first of a turn goes ahead, until a turn has brought several.
    for (let round = 0; round < 2; round++) await Promise.all([1, 2, 3].map(() => send(client, server.url)))

    expect(passed.slice(6)).toEqual(['inner', 'inner', 'inner', 'outer', 'outer', 'outer'])
    expectAllGivenBack(client)
  })

  it('responses that come one at a time do not wait for the end of the turn', async () => {
    await using server = await SERVERS[protocol](inBatches(1))
    const { turn, eventListener } = watchTurn()
    await using client = new HttpClient({ protocols, eventListener })
    await send(client, server.url)
    await nextTurn()

    await send(client, server.url)

    expect(turn.isUnderWay).toBe(true)
  })

  it('a call that is canceled while its response waits gives all back before it fails', async () => {
    await using server = await SERVERS[protocol](inBatches(3))
    const events = new Map()
    const record = (name) => (call) => events.get(call)?.push(name)
    const eventListener = {
      // Ahead of the handover, and behind all three responses.
      responseHeadersStart(call) {
        events.set(call, [])
        if (events.size === 1) setImmediate(() => [...events.keys()][1].cancel())
      },
      connectionReleased: record('connectionReleased'),
      callFailed: record('callFailed'),
      callEnd: record('callEnd'),
    }
    await using client = new HttpClient({ protocols, eventListener })

    await Promise.allSettled([1, 2, 3].map(() => send(client, server.url)))

    const ends = ['callEnd', 'callFailed', 'callEnd']
    expect([...events.values()]).toEqual(ends.map((end) => ['connectionReleased', end]))
    expectAllGivenBack(client)
  })
})

it('an upgraded socket reaches its caller at once, since nobody else hears its errors', async () => {
  const write = inBatches(3)
  const switching = 'HTTP/1.1 101 Switching Protocols\r\nconnection: upgrade\r\nupgrade: echo\r\n\r\n'
  await using server = await keepAliveServer((socket) => write(socket, switching))
  const { turn, eventListener } = watchTurn()
  await using client = new HttpClient({ eventListener })

  const upgrades = [1, 2, 3].map(async () => {
    await using response = await send(client, server.url, { headers: { upgrade: 'echo' } })
    return [response.status, turn.isUnderWay]
  })

  expect(await Promise.all(upgrades)).toEqual(Array(3).fill([101, true]))
})
