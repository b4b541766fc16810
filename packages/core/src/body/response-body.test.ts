import { Readable } from 'node:stream'
import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { chunksSource } from './body-source.js'
import { ResponseBody } from './response-body.js'

const tooLarge = { kind: 'limit', code: 'BODY_TOO_LARGE' }
const endless = () => ({ read: vi.fn(async () => new Uint8Array(10)), close: vi.fn() })
const join = async (chunks) => Buffer.concat(await Readable.from(chunks).toArray()).toString()
const READERS = {
  text: (body) => body.text(),
  json: async (body) => JSON.stringify(await body.json()),
  bytes: async (body) => Buffer.from(await body.bytes()).toString(),
  stream: async (body) => join(body.stream()),
  'for await': async (body) => join(body),
}

async function* failing(error) {
  yield '[1'
  throw error
}

describe.each(Object.entries(READERS))('%s', (_name, read) => {
  test.each([
    ['in memory', () => '["é"]'],
    ['arriving byte by byte', () => Readable.from([...Buffer.from('["é"]')].map((byte) => Buffer.of(byte)))],
  ])('reads a body %s, once', async (_where, content) => {
    const body = new ResponseBody(content())

    expect(await read(body)).toBe('["é"]')

    for (const again of Object.values(READERS)) await expect(again(body)).rejects.toMatchObject({ code: 'BODY_USED' })
    await expect(body.peek(1)).rejects.toMatchObject({ code: 'BODY_USED' })
  })

  test("passes on its source's failure", async () => {
    const error = new Error('cut')

    await expect(read(new ResponseBody(failing(error)))).rejects.toBe(error)
  })

  test('fails if the body is closed meanwhile, rather than give a part', async () => {
    const body = new ResponseBody(
      new ReadableStream({ start: (stream) => stream.enqueue('1'), pull: () => body.close() }, { highWaterMark: 0 }),
    )

    await expect(read(body)).rejects.toMatchObject({ kind: 'canceled' })
  })
})

test('any peeks give the start, and leave the whole body to read', async () => {
  const property = fc.asyncProperty(
    fc.array(fc.uint8Array()),
    fc.array(fc.nat(80)),
    fc.boolean(),
    async (chunks, sizes, inMemory) => {
      const whole = new Uint8Array(Buffer.concat(chunks))
      const body = new ResponseBody(inMemory ? whole.slice() : chunksSource(chunks))
      for (const size of sizes) {
        const start = await body.peek(size)
        expect(start).toEqual(whole.slice(0, size))
        start.fill(0)
      }
      expect(await body.bytes()).toEqual(whole)
    },
  )
  await fc.assert(property, { seed: 1 })
})

test('a failure that a peek met is met again by the reader', async () => {
  const error = new Error('cut')
  const body = new ResponseBody(failing(error))

  await expect(body.peek(100)).rejects.toBe(error)

  await expect(body.text()).rejects.toBe(error)
})

test('nothing is read ahead of the reader, and leaving closes the source', async () => {
  const [peeked, streamed, looped] = [endless(), endless(), endless()]

  const body = new ResponseBody(peeked)
  await body.peek(15)
  await body[Symbol.asyncDispose]()
  const reader = new ResponseBody(streamed).stream().getReader()
  await reader.read()
  await reader.cancel()
  for await (const _chunk of new ResponseBody(looped)) break

  expect([peeked, streamed, looped].map(({ read }) => read.mock.calls.length)).toEqual([2, 1, 1])
  for (const { close } of [peeked, streamed, looped]) expect(close).toHaveBeenCalledOnce()
})

test.each(['text', 'json', 'bytes'])('%s stops just past the limit', async (method) => {
  const source = endless()

  await expect(new ResponseBody(source, { maxBufferedBytes: 30 })[method]()).rejects.toMatchObject(tooLarge)

  expect([source.read.mock.calls.length, source.close.mock.calls.length]).toEqual([4, 1])
})

test('a stated length over the default limit fails before any read', async () => {
  const source = endless()

  await expect(new ResponseBody(source, { contentLength: 256 * 2 ** 20 + 1 }).text()).rejects.toMatchObject(tooLarge)

  expect(source.read).not.toHaveBeenCalled()
})

test('the limit binds peeks, yields to maxBytes, and does not bind streams', async () => {
  const bounded = (content) => new ResponseBody(content, { maxBufferedBytes: 2 })
  await expect(bounded(endless()).peek(Infinity)).rejects.toMatchObject(tooLarge)
  expect(await bounded(Readable.from(['abc'])).text({ maxBytes: 3 })).toBe('abc')

  const body = bounded('abc')
  await expect(body.text({ maxBytes: -1 })).rejects.toMatchObject({ kind: 'usage' })
  await expect(body.text()).rejects.toMatchObject(tooLarge)
  expect(await join(body)).toBe('abc')
})

test('text follows the charset of the content type', async () => {
  expect(await new ResponseBody(Uint8Array.of(0x80), { contentType: 'a/b; charset="Windows-1252"' }).text()).toBe('€')
})

test('bytes shares no memory with the source', async () => {
  const stored = Uint8Array.of(1)

  const bytes = await new ResponseBody(stored).bytes()

  expect(bytes.buffer).not.toBe(stored.buffer)
})

test.each([
  ['complete', () => Readable.from(['[', '1']), (body) => body.text(), '[1'],
  ['complete', () => '[1', () => {}, '[1'],
  ['failed', () => failing(new Error('cut')), (body) => body.text().catch(() => {}), '[1'],
  ['closed', () => Readable.from(['[', '1']), (body) => body.peek(1), '['],
])('an observer sees the chunks, then %s, once', async (state, content, use, seen) => {
  const body = new ResponseBody(content())
  const observer = { onChunk: vi.fn(), onEnd: vi.fn() }

  body.observe(observer)
  await use(body)
  body.close()

  expect(await join(observer.onChunk.mock.calls.flat())).toBe(seen)
  expect(observer.onEnd).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ state }))
})
