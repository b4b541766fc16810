import fc from 'fast-check'
import { expect, test } from 'vitest'
import { LinkedList } from './linked-list.js'

test('it agrees with a Set through any adds and removals, repeated ones too', () => {
  const property = fc.property(fc.array(fc.option(fc.nat(), { freq: 2 }), { size: 'medium' }), (steps) => {
    const [list, set, entries] = [new LinkedList(), new Set(), []]
    for (const step of steps) {
      const entry = step === null ? undefined : entries[step % entries.length]
      if (entry) expect(entry.remove()).toBe(set.delete(entry.value))
      else set.add(entries[entries.push(list.add(entries.length)) - 1].value)
      expect([list.toArray(), list.size, list.first]).toEqual([[...set], set.size, [...set][0]])
    }
  })
  fc.assert(property, { seed: 1 })
})
