import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseMediaType, parseParameters } from './media-type.js'

test('a media type is split and put in lower case, but for its values', () => {
  expect(parseMediaType(' Application/Problem+JSON ; Charset="UTF-8"; Profile=Ab ')).toEqual({
    essence: 'application/problem+json',
    type: 'application',
    subtype: 'problem+json',
    suffix: 'json',
    charset: 'utf-8',
    parameters: new Map([
      ['charset', 'UTF-8'],
      ['profile', 'Ab'],
    ]),
  })
})

test.each([
  ["text/plain; charset='latin1'", 'latin1'],
  ['text/plain;charset=a;charset=b', 'a'],
  ['text/plain; flag; =x; ; charset=a', 'a'],
  ['text/plain; x="; charset=a"; charset=b', 'b'],
  ['text/plain; charset=a, text/plain; charset=a', 'a'],
  ['text/plain; charset="a', 'a'],
  ['text/plain; charset=', undefined],
  ['text/plain, text/plain', undefined],
])('the charset of %s is %s', (text, charset) => {
  expect(parseMediaType(text)).toMatchObject({ essence: 'text/plain', charset })
})

test.each([undefined, '', 'text', 'text/', '/plain', 'a/b/c', 'text /plain', 'té/xt'])(
  '%j is no media type',
  (text) => {
    parseMediaType('text/plain')

    expect(parseMediaType(text)).toBeUndefined()
  },
)

test('any quoted value comes back', () => {
  const value = fc.string({ unit: fc.constantFrom(...'a"\\;=, é') })
  const quote = (text) => `"${text.replace(/["\\]/g, '\\$&')}"`
  const property = fc.property(value, value, (a, b) => {
    expect(Object.fromEntries(parseParameters(`; a=${quote(a)};b=${quote(b)}`))).toEqual({ a, b })
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
})

test('random parameters never spoil the type', () => {
  const property = fc.property(fc.string({ unit: fc.constantFrom(...'a/+"\\;=,\' \0é'), size: 'medium' }), (text) => {
    expect(parseMediaType(`a/b;${text}`)?.essence).toBe('a/b')
  })
  fc.assert(property, { seed: 1, numRuns: 1000 })
})

test.each([';', '=', ' ', '\\', "'", 'a="'])('half a million of %j are parsed', (piece) => {
  for (const start of ['a/b;charset=', 'a/b;charset="']) {
    expect(parseMediaType(start + piece.repeat(500_000))?.essence).toBe('a/b')
  }
})
