import { Duplex } from 'node:stream'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { directRead } from './direct-read.js'

/** A socket whose reader, as undici does, reads all that there is unless it is paused. */
function setUp() {
  const socket = new Duplex({ read() {} })
  const offer = directRead(socket)
  const reader = {
    got: '',
    isPaused: false,
    readAll() {
      for (let chunk = !reader.isPaused && socket.read(); chunk; chunk = socket.read()) reader.got += chunk
    },
  }
  socket.on('readable', reader.readAll)
  const receive = (text) => offer(Buffer.from(text)) || socket.push(Buffer.from(text))
  return { socket, reader, receive }
}

test('a reader that is ready has a packet before the next tick', () => {
  const { reader, receive } = setUp()

  receive('a')

  expect(reader.got).toBe('a')
})

test('no packet overtakes one that came while the reader was paused, and none is read twice', async () => {
  const { reader, receive } = setUp()
  receive('a')
  reader.isPaused = true
  receive('b')
  await nextTurn()
  reader.isPaused = false

  receive('c')
  reader.readAll()
  receive('d')
  await nextTurn()

  expect(reader.got).toBe('abcd')
})

test('a paused reader still holds the socket back', () => {
  const { socket, reader, receive } = setUp()
  reader.isPaused = true

  expect(receive('a'.repeat(socket.readableHighWaterMark))).toBe(false)
})
