import { getEventListeners } from 'node:events'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { onAbort } from './on-abort.js'

test('a signal has one listener while any is wanted, and an abort reaches just those, newest first', () => {
  const property = fc.property(fc.array(fc.option(fc.nat(), { freq: 2 }), { size: 'medium' }), (steps) => {
    const controller = new AbortController()
    const [removers, heard, wanted] = [[], [], new Set()]
    for (const step of steps) {
      const id = step === null ? removers.length : step % removers.length
      if (step === null) {
        removers.push(onAbort(controller.signal, () => heard.push(id)))
        wanted.add(id)
      } else {
        removers[id]?.()
        wanted.delete(id)
      }
      expect(getEventListeners(controller.signal, 'abort')).toHaveLength(Math.min(wanted.size, 1))
    }
    controller.abort()
    expect(heard).toEqual([...wanted].reverse())
  })
  fc.assert(property, { seed: 1 })
})

test('one function added twice is removed one at a time', () => {
  const controller = new AbortController()
  const listener = vi.fn()
  onAbort(controller.signal, listener)
  onAbort(controller.signal, listener)()

  controller.abort()

  expect(listener).toHaveBeenCalledOnce()
})

test('an aborted signal calls at once', () => {
  const listener = vi.fn()

  onAbort(AbortSignal.abort(), listener)

  expect(listener).toHaveBeenCalledOnce()
})
