import { Readable } from 'node:stream'
import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { stringifyJson } from './json.js'

class Money {
  #cents = 5
  get cents() {
    return this.#cents
  }
}

test.for([
  [new Set(['a']), 'a Set. Spread it'],
  [runInNewContext('new Set([1])'), 'a Set'],
  [new Map([['a', 1]]), 'a Map'],
  [new WeakMap(), 'a WeakMap'],
  [Uint8Array.of(1), 'a Uint8Array'],
  [new ArrayBuffer(1), 'an ArrayBuffer'],
  [new File(['a'], 'a'), 'a File'],
  [Readable.from(['a']), 'a stream'],
  [new URLSearchParams('a=1'), 'a URLSearchParams'],
  [[1].values(), 'an Array Iterator'],
  [Promise.resolve(1), 'a promise'],
  [Object.assign(new Error('a'), { code: 1 }), 'an Error'],
  [/a/, 'a RegExp'],
  [new Money(), 'an object whose data is private'],
  [Number.NaN, 'NaN'],
  [Number.NEGATIVE_INFINITY, '-Infinity'],
  [Object(Number.NaN), 'NaN'],
  [new Date(Number.NaN), 'an invalid Date'],
  [() => {}, 'a function'],
  [Symbol('a'), 'a symbol'],
  [{ toJSON: () => new Set() }, 'a Set'],
])('value %# is refused at any depth, with its path', ([value, kind]) => {
  const refusal = (path) =>
    expect.objectContaining({
      kind: 'usage',
      message: expect.stringContaining(`${path} cannot be sent as JSON, since it is ${kind}`),
    })
  expect(() => stringifyJson(value)).toThrow(refusal('the value'))
  expect(() => stringifyJson({ done: { a: [null] }, items: [{}, { 'a\nb': value }] })).toThrow(
    refusal('items[1]["a\\nb"]'),
  )
  const deep = Array.from({ length: 100 }).reduce((inner) => [inner], value)
  expect(() => stringifyJson(deep)).toThrow(refusal('[0]'.repeat(100)))
})

test('what JSON.stringify writes whole is written as it does, with one call of toJSON', () => {
  class Point {
    x = 1
  }
  class Tags extends Set {
    toJSON() {
      return [...this]
    }
  }
  const shared = { a: 1 }
  const value = {
    left: undefined,
    list: [undefined, shared, shared],
    at: new Date(0),
    url: new URL('https://api.test/'),
    kinds: [new Point(), new (class {})(), Object.create(null), new Tags('ab'), Buffer.of(1), Object('a'), Object(1)],
    foreign: runInNewContext('({ a: [{}], at: new Date(0) })'),
    absent: { toJSON() {} },
  }
  expect(stringifyJson(value)).toBe(JSON.stringify(value))
  const toJSON = vi.fn((key) => key)
  expect(stringifyJson({ a: { toJSON }, b: 1n })).toBe('{"a":"a","b":1}')
  expect(toJSON).toHaveBeenCalledOnce()
})

test('any JSON value is written as JSON.stringify does, the quick way and the careful way', () => {
  fc.assert(
    fc.property(fc.jsonValue(), (value) => {
      expect(stringifyJson(value)).toBe(JSON.stringify(value))
      expect(stringifyJson([value, 1n])).toBe(JSON.stringify([value, 1]))
    }),
    { seed: 1, numRuns: 200 },
  )
})

test('a value that holds itself is refused where it comes round', () => {
  const parent = { children: [] }
  parent.children.push({ parent }, { parent })
  expect(() => stringifyJson(parent)).toThrow('children[0].parent cannot be sent as JSON')
})
