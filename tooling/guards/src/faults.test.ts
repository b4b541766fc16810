import { existsSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { pathOf } from './fault.js'
import { FAULTS } from './faults.js'

test.for(FAULTS)('the guards are where the list says: $rule', ({ guards }) => {
  expect(guards).not.toEqual([])
  for (const { in: name, change, fails } of guards) {
    const count = readFileSync(pathOf(name), 'utf8').split(change[0]).length - 1
    expect(count, `times that ${name} has ${change[0]}`).toBe(1)
    expect(existsSync(pathOf(fails[0], 'test.ts')), `${fails[0]} exists`).toBe(true)
  }
})
