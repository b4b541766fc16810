import { Readable } from 'node:stream'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { formDataBody, formDisposition, multipartBody } from './multipart-body.js'
import { bytesBody, streamBody } from './request-body.js'
import { ResponseBody } from './response-body.js'

const read = (body) => new ResponseBody(body.open()).bytes()
const mixed = (...bodies) =>
  multipartBody(
    'multipart/mixed',
    bodies.map((body) => ({ headers: [], body })),
  )

test("any form is read back by Node's own parser, at the length it states", async () => {
  const name = fc.string({ unit: fc.constantFrom(...'aé"; =😀'), minLength: 1 })
  const text = fc.string({ unit: fc.constantFrom('a', 'é', '--', '\r\n', '"') })
  const file = fc.tuple(fc.uint8Array(), name).map(([bytes, filename]) => new File([bytes], filename, { type: 'a/b' }))
  const plain = async ([key, value]) => [
    key,
    value.name,
    value.type,
    Buffer.from((await value.arrayBuffer?.()) ?? value),
  ]
  const property = fc.asyncProperty(
    fc.array(fc.tuple(name, fc.oneof(text, file)), { minLength: 1 }),
    async (fields) => {
      const form = new FormData()
      for (const [key, value] of fields) form.append(key, value)
      const body = formDataBody(form)

      const bytes = await read(body)
      const parsed = await new Response(bytes, { headers: { 'content-type': body.contentType } }).formData()

      expect(await Promise.all([...parsed].map(plain))).toEqual(await Promise.all(fields.map(plain)))
      expect([bytes.length, await read(body)]).toEqual([body.contentLength, bytes])
    },
  )
  await fc.assert(property, { seed: 1, numRuns: 50 })
})

test('line breaks in text become CRLF, and a file with no type is bytes', async () => {
  const form = new FormData()
  form.append('text', 'a\nb\rc\r\n')
  form.append('file', new Blob(['\n']))

  const text = Buffer.from(await read(formDataBody(form))).toString()

  expect(text).toContain('name="text"\r\n\r\na\r\nb\r\nc\r\n\r\n--')
  expect(text).toContain('Content-Type: application/octet-stream\r\n\r\n\n\r\n--')
})

test('a name or file name cannot end its quotes or its line', () => {
  expect(formDisposition('a"\r\n', '\0\\')).toBe('form-data; name="a%22%0D%0A"; filename="%00%5C"')
})

test.each([
  { headers: [['a', 'hunter2\r\nb: c']], body: bytesBody('') },
  { headers: [['hunter2\n', 'b']], body: bytesBody('') },
  { headers: [], body: bytesBody('', 'hunter2\0') },
])("CR, LF or NUL in a part's headers is refused and not repeated: %#", (part) => {
  const refusal = expect.objectContaining({ code: 'INVALID_HEADER', message: expect.not.stringContaining('hunter2') })

  expect(() => multipartBody('multipart/mixed', [part])).toThrow(refusal)
})

test('each boundary has 128 new random bits', () => {
  const types = Array.from({ length: 100 }, () => mixed(bytesBody('')).contentType)

  expect(new Set(types).size).toBe(100)
  for (const type of types) expect(type).toMatch(/^multipart\/mixed; boundary=wirecall-[0-9a-f]{32}$/)
})

test('closing it frees the part being read and those after it', async () => {
  const [stalled, later] = [new Readable({ read() {} }), Readable.from(['a'])]
  const body = mixed(streamBody(stalled), streamBody(later))
  expect(body).toMatchObject({ contentLength: undefined, isReplayable: false })
  const source = body.open()
  await source.read()
  source.read().catch(() => {})

  source.close()

  await vi.waitFor(() => expect([stalled.destroyed, later.destroyed]).toEqual([true, true]))
})
