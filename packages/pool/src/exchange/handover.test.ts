import { HttpClient } from '@wirecall/client'
import { HttpRequest } from '@wirecall/core'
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

  it('a cancel of a response that is waiting takes nothing from the others', async () => {
    await using server = await SERVERS[protocol](inBatches(3))
    const answered = []
    const responseHeadersEnd = (call) => answered.push(call) === 3 && answered[1].cancel()
    await using client = new HttpClient({ protocols, eventListener: { responseHeadersEnd } })
    const calls = [1, 2, 3].map(() => client.newCall(new HttpRequest(server.url)))

    const outcomes = await Promise.allSettled(calls.map((call) => call.execute()))

    const inOrderOfAnswer = answered.map((call) => outcomes[calls.indexOf(call)])
    expect(inOrderOfAnswer.map(({ value, reason }) => value?.status ?? reason.kind)).toEqual([200, 'canceled', 200])
    await nextTurn()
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
