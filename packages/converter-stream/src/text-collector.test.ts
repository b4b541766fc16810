import { expect, test } from 'vitest'
import { TextCollector } from './text-collector.js'

test('thousands of pieces come back in order, and it starts again', () => {
  const pieces = Array.from({ length: 3000 }, (_, index) => String(index))
  const collector = new TextCollector()
  for (const piece of pieces) collector.add(piece)

  expect(collector.length).toBe(pieces.join('').length)
  expect(collector.take('!')).toBe(`${pieces.join('')}!`)
  collector.add('a')
  expect(collector.take()).toBe('a')
})
