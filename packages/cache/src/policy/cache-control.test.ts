import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseCacheControl } from './cache-control.js'

test.for([
  ['MaX-aGe=060 ,, Public', { maxAge: 60_000, isPublic: true }],
  ['max-age="60"', { maxAge: 60_000 }],
  ['max-age=1, max-age=60', { maxAge: 1000 }],
  ['a="x\\", max-age=60", max-age=1', { maxAge: 1000 }],
  ['no-cache="a, no-store"', { noCache: true }],
  [`max-age=${'9'.repeat(400)}`, { maxAge: 2 ** 31 * 1000 }],
  ['__proto__=1, constructor', {}],
  ...['', '=', '=-1', '=1.5', '=1e3', "='1'", ' =1', '= 1'].map((rest) => [`max-age${rest}`, { maxAge: 0 }]),
])('%s', ([text, control]) => {
  expect(parseCacheControl(text)).toEqual(control)
})

test('random text gives only flags and durations, and cannot undo what came before it', () => {
  const piece = fc.oneof(fc.constantFrom('max-age', 'max-stale', 'public', '=', ',', '"', '\\', ' ', '12'), fc.string())
  const property = fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
    const control = parseCacheControl(`no-store, max-age=7,${pieces.join('')}`)
    expect(control).toMatchObject({ noStore: true, maxAge: 7000 })
    for (const value of Object.values(control)) expect(value === true || value >= 0).toBe(true)
  })
  fc.assert(property, { seed: 1, numRuns: 3000 })
})

// Work that grew with the square of these lengths would run far past the test's timeout.
test.for([',', ' ', '""', 'a=', '"\\\\"', 'max-age=1,', '9'])('a million of %j are parsed', (unit) => {
  expect(parseCacheControl(`max-stale=${unit.repeat(1_000_000)}x, no-store`).noStore).toBe(true)
})
