import { createServer } from 'node:http2'
import { HttpClient } from '@wirecall/client'
import { send } from '@wirecall/testing'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { frame, frameServer, listen } from '../../raw-server.fixture.js'
import { BlockFinder } from './block-finder.js'

const h2c = () => new HttpClient({ protocols: ['h2c'] })
const trim = (text) => text.replace(/^[ \t]+|[ \t]+$/g, '')
const LEGAL = Array.from({ length: 256 }, (_, code) => String.fromCharCode(code)).filter((one) =>
  /[\t -~\x80-\xff]/.test(one),
)

test('a value with blanks around it arrives trimmed and in its place, in a head and in trailers', async () => {
  let script = {}
  await using server = await listen(
    createServer().on('stream', (stream) => {
      stream.additionalHeaders({ ':status': 103, 'x-a': 'early ' })
      stream.respond({ 'set-cookie': script.cookies, 'x-a': script.own }, { waitForTrailers: true, sendDate: false })
      stream.on('wantTrailers', () => stream.sendTrailers({ 'x-b': script.own })).end('body')
    }),
  )
  await using client = h2c()
  const blanks = fc.constantFrom('', '', ' ', '\t', ' \t ')
  // Common letters make the server use Huffman's code, and repeated values its table.
  const middle = fc.oneof(
    fc.constantFrom('a', 'sid=1; Path=/;'),
    fc.string({ unit: fc.constantFrom(...LEGAL), maxLength: 3 }).map((text) => 'aeiost'.repeat(5) + text),
  )
  const value = fc.tuple(blanks, middle, blanks).map((parts) => parts.join(''))

  const property = fc.asyncProperty(fc.array(value, { minLength: 1, maxLength: 4 }), value, async (cookies, own) => {
    script = { cookies, own }
    const response = await send(client, server.url)
    await response.body.text()
    expect([...response.headers, ...response.trailers]).toEqual([
      ...cookies.map((cookie) => ['set-cookie', trim(cookie)]),
      ['x-a', trim(own)],
      ['x-b', trim(own)],
    ])
  })

  await fc.assert(property, { seed: 1, numRuns: 400 })
  expect(server.sockets).toHaveLength(1)
})

const [DATA, HEADERS, CONTINUATION] = [0, 1, 9]
const BLOCK = [0x88, 0, 1, 97, 2, 98, 32]
/** `BLOCK` with padding and a priority, over two frames, and then a body that looks like a frame. */
const framesOf = (stream) =>
  Buffer.concat([
    frame(HEADERS, 0x28, stream, [2, 0, 0, 0, 0, 7, ...BLOCK.slice(0, 3), 0, 0]),
    frame(CONTINUATION, 4, stream, BLOCK.slice(3)),
    frame(DATA, 1, stream, frame(HEADERS, 4, stream, [0x88])),
  ])

test('each of many responses at once gets its own', async () => {
  await using server = await frameServer(framesOf)
  await using client = h2c()

  const responses = await Promise.all(Array.from({ length: 100 }, () => send(client, server.url)))

  expect(responses.map(({ headers }) => headers.get('a'))).toEqual(Array(100).fill('b'))
})

test('blocks are found wherever the bytes are cut', () => {
  const bytes = Buffer.concat([framesOf(1), framesOf(3)])
  for (let size = 1; size <= bytes.length; size++) {
    const found = []
    const finder = new BlockFinder((stream, block) => found.push([stream, ...block]))

    for (let at = 0; at < bytes.length; at += size) finder.add(bytes.subarray(at, at + size))

    expect(found).toEqual([1, 3].map((stream) => [stream, ...BLOCK]))
  }
})
