import { HttpClient } from '@wirecall/client'
import { send } from '@wirecall/testing'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { frame, frameServer, rawServer } from '../raw-server.fixture.js'
import { Inbox } from './inbox.js'

async function chunksOf(source) {
  const chunks = []
  for (let chunk = await source.read(); chunk; chunk = await source.read()) chunks.push(chunk)
  return chunks
}

it('bytes come out as they went in, however pushes and reads alternate', async () => {
  const step = fc.record({ size: fc.constantFrom(1, 16, 4095, 4096), pushes: fc.nat(30), reads: fc.nat(30) })
  await fc.assert(
    fc.asyncProperty(fc.array(step), async (steps) => {
      const inbox = new Inbox({ onDemand() {}, onSupplied() {}, onClosed() {} })
      const [pushed, read] = [[], []]
      let unread = 0
      for (const { size, pushes, reads } of steps) {
        for (let count = 0; count < pushes; count++, unread += size) {
          pushed.push(Buffer.alloc(size, pushed.length))
          inbox.push(pushed.at(-1))
        }
        for (let count = 0; count < reads && unread > 0; count++, unread -= read.at(-1).length) {
          read.push(await inbox.read())
        }
      }
      inbox.end()
      expect(Buffer.concat([...read, ...(await chunksOf(inbox))]).equals(Buffer.concat(pushed))).toBe(true)
    }),
    { seed: 13, numRuns: 60 },
  )
})

const COUNT = 20_000
const PIECE = '0123456789abcdef'
const [DATA, HEADERS, PING] = [0, 1, 6]

it('tiny chunks that wait unread are kept as a few large ones', async () => {
  const reply = `HTTP/1.1 200 OK\r\ntransfer-encoding: chunked\r\n\r\n${`10\r\n${PIECE}\r\n`.repeat(COUNT)}0\r\n\r\n`
  await using server = await rawServer((socket) => socket.end(reply))
  const chunks = await chunksOf((await send(new HttpClient(), server.url)).body.source())

  expect(Buffer.concat(chunks).toString() === PIECE.repeat(COUNT)).toBe(true)
  expect(chunks.length).toBeLessThan(COUNT / 20)
})

it('tiny HTTP/2 frames that come during a pause are gathered too, and the stream goes on', async () => {
  const pong = frame(PING, 1, 0, Buffer.alloc(8))
  const data = Array(COUNT).fill(frame(DATA, 0, 1, Buffer.from(PIECE)))
  await using server = await frameServer(() => frame(HEADERS, 4, 1, [0x88]))
  await using client = new HttpClient({ protocols: ['h2c'] })
  const response = await send(client, server.url)
  const [socket] = server.sockets
  socket.write(Buffer.concat([...data, frame(PING, 0, 0, Buffer.alloc(8))]))
  await new Promise((resolve) => socket.on('data', (chunk) => chunk.includes(pong) && resolve()))

  const source = response.body.source()
  const waiting = []
  for (let size = 0; size < COUNT * PIECE.length; size += waiting.at(-1).length) waiting.push(await source.read())
  socket.write(frame(DATA, 1, 1, Buffer.from('end')))

  expect(Buffer.concat([...waiting, ...(await chunksOf(source))]).toString() === `${PIECE.repeat(COUNT)}end`).toBe(true)
  expect(waiting.length).toBeLessThan(COUNT / 20)
})
