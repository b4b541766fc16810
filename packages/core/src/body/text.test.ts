import fc from 'fast-check'
import { expect, test } from 'vitest'
import { chunksSource } from './body-source.js'
import { ResponseBody } from './response-body.js'
import { createDecoder, decodeText } from './text.js'

const TEXT = '"é€😀"'
const utf16le = (text) => Buffer.from(text, 'utf16le')

test.each([
  ['UTF-8', Buffer.from(TEXT), {}],
  ['a UTF-8 mark over a wrong charset', Buffer.from(`\ufeff${TEXT}`), { charset: 'iso-8859-1' }],
  ['a UTF-16LE mark', utf16le(`\ufeff${TEXT}`), { charset: 'utf-8' }],
  ['a UTF-16BE mark', utf16le(`\ufeff${TEXT}`).swap16(), {}],
  ['unmarked UTF-16LE', utf16le(TEXT), { strict: true }],
  ['unmarked UTF-16BE', utf16le(TEXT).swap16(), { strict: true, charset: 'utf-16' }],
  ['the label utf8', Buffer.from(TEXT), { charset: 'utf8' }],
])('%s is decoded', (_, bytes, options) => {
  expect(decodeText(bytes, options)).toBe(TEXT)
})

test('legacy charsets are decoded, with 0x80 as € in windows-1252', () => {
  expect(decodeText(Uint8Array.of(0x80, 0xe9), { charset: 'windows-1252' })).toBe('€é')
  expect(decodeText(Uint8Array.of(0x93, 0xfa), { charset: 'shift_jis' })).toBe('日')
})

test('bytes that do not fit are replaced, or in strict mode an error', () => {
  const latin1 = Buffer.from('"é"', 'latin1')
  expect(decodeText(latin1)).toBe('"\ufffd"')
  expect(() => decodeText(latin1, { strict: true })).toThrow(expect.objectContaining({ code: 'MALFORMED_TEXT' }))
})

test('an encoding that cannot be decoded is named', () => {
  expect(() => decodeText(Uint8Array.of(0xe9), { charset: 'nope' })).toThrow('"nope"')
  expect(() => decodeText(Buffer.from('+AOk-'), { charset: 'utf-7' })).toThrow('"utf-7"')
  expect(() => decodeText(Uint8Array.of(65, 0, 0, 0), { charset: 'utf-32' })).toThrow('"utf-32"')
  expect(() => decodeText(Uint8Array.of(0xff, 0xfe, 0, 0))).toThrow('"utf-32le"')
})

test('a character may be split between chunks, but not cut by the end', () => {
  const decoder = createDecoder('utf-8', { strict: true })
  expect([...Buffer.from(TEXT)].map((byte) => decoder.decode(Uint8Array.of(byte))).join('')).toBe(TEXT)
  decoder.decode(Uint8Array.of(0xc3))
  expect(() => decoder.decode()).toThrow('cut short')
})

test.each(['utf8mb4', 'binary', 'none'])('the label %s does not hide valid UTF-8, whole or in pieces', (charset) => {
  expect(decodeText(Buffer.from(TEXT), { charset })).toBe(TEXT)
  const decoder = createDecoder(charset)
  expect([...Buffer.from(TEXT)].map((byte) => decoder.decode(Uint8Array.of(byte))).join('')).toBe(TEXT)
  expect(() => decoder.decode(Uint8Array.of(0xff))).toThrow(expect.objectContaining({ code: 'UNKNOWN_CHARSET' }))
})

test.each(['iso-8859-1', 'us-ascii', 'shift_jis', 'utf-16', 'utf-32'])(
  'JSON that is valid UTF-8 is UTF-8 under the label %s',
  async (charset) => {
    expect(await new ResponseBody(TEXT, { contentType: `application/json; charset=${charset}` }).json()).toBe('é€😀')
  },
)

test('plain text follows its label, and so does JSON that is UTF-8 only by chance', () => {
  expect(decodeText(Buffer.from('é'), { charset: 'iso-8859-1' })).toBe('Ã©')
  expect(decodeText(Buffer.from('"\x1b$BF|\x1b(B"'), { charset: 'iso-2022-jp', strict: true })).toBe('"日"')
  expect(decodeText(utf16le('"a"'), { charset: 'utf-16le', strict: true })).toBe('"a"')
})

test('a large text is read from its own part of a buffer, whatever its last character', () => {
  const inside = (text) => new TextEncoder().encode(`[${text}]`).subarray(1, -1)
  const ascii = 'a'.repeat(100_000)

  for (const text of [ascii, `${ascii}é`]) expect(decodeText(inside(text), { strict: true })).toBe(text)
  expect(() => decodeText(inside(`${ascii}é`).subarray(0, -1), { strict: true })).toThrow('not valid utf-8')
})

test('a large text is read, or refused, just as TextDecoder does it', () => {
  const padding = Buffer.from('a'.repeat(5000))
  const piece = fc.oneof(
    fc.constantFrom('', '\ufeff', '\ufeff\ufeff', 'é', '\ufffd', '😀').map((text) => Buffer.from(text)),
    fc.uint8Array({ min: 0x80, maxLength: 3 }).map((bytes) => Buffer.from([0x61, ...bytes])),
  )
  const outcomeOf = (decode) => {
    try {
      return decode()
    } catch {
      return 'refused'
    }
  }

  const property = fc.property(piece, piece, (first, last) => {
    const bytes = Buffer.concat([first, padding, last])
    expect(outcomeOf(() => decodeText(bytes, { strict: true }))).toBe(
      outcomeOf(() => new TextDecoder('utf-8', { fatal: true }).decode(bytes)),
    )
  })
  fc.assert(property, { seed: 1, numRuns: 300 })
})

test('bodies that come in pieces and are read side by side each keep their own text', async () => {
  const texts = ['a'.repeat(2_000_000), 'bé'.repeat(5000), 'c'.repeat(3_000_000), 'd'.repeat(9000)]
  const inHalves = (bytes) => chunksSource([bytes.subarray(0, 4500), bytes.subarray(4500)])

  const read = await Promise.all(texts.map((text) => new ResponseBody(inHalves(Buffer.from(`"${text}"`))).json()))

  expect(read.map((text, at) => text === texts[at])).toEqual([true, true, true, true])
})
