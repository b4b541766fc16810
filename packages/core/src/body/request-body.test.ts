import { openAsBlob } from 'node:fs'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { runInNewContext } from 'node:vm'
import { expect, onTestFinished, test, vi } from 'vitest'
import { streamBody } from './request-body.js'
import { toRequestBody } from './request-body-init.js'
import { ResponseBody } from './response-body.js'

const read = (body) => new ResponseBody(body.open()).text()

test.each([
  ['a string', 'é', 'é', 'text/plain; charset=utf-8'],
  ['part of a buffer', new DataView(new Uint8Array([97, 98, 99]).buffer, 1, 1), 'b', undefined],
  ["another realm's ArrayBuffer", runInNewContext('new Uint8Array([97]).buffer'), 'a', undefined],
  ['URLSearchParams', new URLSearchParams({ a: 'é &' }), 'a=%C3%A9+%26', 'application/x-www-form-urlencoded'],
  ['a File', new File(['ab'], 'a.csv', { type: 'text/csv' }), 'ab', 'text/csv'],
  ['an empty Blob', new Blob([]), '', undefined],
])('%s knows its type and length, and can be sent again', async (_name, init, text, contentType) => {
  const body = toRequestBody(init)

  expect([await read(body), await read(body)]).toEqual([text, text])
  expect(body).toMatchObject({
    contentType,
    contentLength: Buffer.byteLength(text),
    isReplayable: true,
    isSpent: false,
  })
})

test.each([
  ['a Node stream', (pieces) => Readable.from(pieces)],
  ['a web stream', (pieces) => Readable.toWeb(Readable.from(pieces))],
  ['an async iterable', (pieces) => Readable.from(pieces).iterator()],
])('%s is sent once', async (_name, make) => {
  const body = toRequestBody(make(['é', '', Buffer.from('b')]))

  expect(await read(body)).toBe('éb')
  expect(body).toMatchObject({ contentLength: undefined, isReplayable: false, isSpent: true })
  expect(() => body.open()).toThrow(expect.objectContaining({ code: 'BODY_SPENT' }))
})

test('a function opens a new stream each time, and no sooner', async () => {
  const open = vi.fn(() => Readable.from(['a']))
  const body = streamBody(open)

  expect(open).not.toHaveBeenCalled()
  expect([await read(body), await read(body)]).toEqual(['a', 'a'])
})

test('a file is read from disk in bounded pieces', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'wirecall-'))
  onTestFinished(() => rm(folder, { recursive: true }))
  const content = Buffer.alloc(1_000_001, '0123456')
  await writeFile(join(folder, 'file'), content)

  const chunks = await Readable.from(
    new ResponseBody(toRequestBody(await openAsBlob(join(folder, 'file'))).open()),
  ).toArray()

  expect(Buffer.concat(chunks).equals(content)).toBe(true)
  expect(Math.max(...chunks.map((chunk) => chunk.length))).toBeLessThanOrEqual(256 * 1024)
})

test('a Node stream that fails before it is sent crashes nothing, and fails the read', async () => {
  const stream = new Readable()
  const body = toRequestBody(stream)
  const error = new Error('no such file')

  stream.destroy(error)
  await nextTurn()

  await expect(read(body)).rejects.toBe(error)
})

test('discard frees a stream that was never opened, and no other', async () => {
  const cancel = vi.fn()
  const [unsent, opened] = [Readable.from(['a']), toRequestBody(Readable.from(['b']))]
  const reading = read(opened)

  for (const body of [toRequestBody(unsent), toRequestBody(new ReadableStream({ cancel })), opened]) body.discard()

  expect([await reading, unsent.destroyed, cancel.mock.calls.length]).toEqual(['b', true, 1])
})

test('a stream of objects, and a bad length, are usage errors', async () => {
  await expect(read(toRequestBody(Readable.from([{}])))).rejects.toMatchObject({ kind: 'usage' })
  expect(() => streamBody(Readable.from([]), { contentLength: -1 })).toThrow('contentLength')
})

test('a web stream that is already being read is a usage error', () => {
  const stream = new ReadableStream()
  stream.getReader()

  expect(() => toRequestBody(stream).open()).toThrow(expect.objectContaining({ kind: 'usage' }))
})
