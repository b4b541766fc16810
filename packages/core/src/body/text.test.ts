import { expect, test } from 'vitest'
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
  expect(() => decodeText(Uint8Array.of(65), { charset: 'nope' })).toThrow('"nope"')
  expect(() => decodeText(Uint8Array.of(0xff, 0xfe, 0, 0))).toThrow('"utf-32le"')
})

test('a character may be split between chunks, but not cut by the end', () => {
  const decoder = createDecoder('utf-8', { strict: true })
  expect([...Buffer.from(TEXT)].map((byte) => decoder.decode(Uint8Array.of(byte))).join('')).toBe(TEXT)
  decoder.decode(Uint8Array.of(0xc3))
  expect(() => decoder.decode()).toThrow('cut short')
})
