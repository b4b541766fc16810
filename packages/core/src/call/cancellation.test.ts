import { expect, onTestFinished, test, vi } from 'vitest'
import { Cancellation } from './cancellation.js'

const reason = new Error('stop')

test('listeners hear the first reason once, newest first, unless removed', () => {
  const cancellation = new Cancellation()
  const heard = []
  const removers = ['a', 'b', 'c', 'd'].map((name) =>
    cancellation.onCancel((error) => heard.push(`${name} ${error.message}`)),
  )
  for (const at of [1, 1, 3]) removers[at]()

  cancellation.cancel(reason)
  cancellation.cancel(new Error('again'))
  cancellation.onCancel((error) => heard.push(`late ${error.message}`))

  expect(heard).toEqual(['c stop', 'a stop', 'late stop'])
  expect(() => cancellation.throwIfCanceled()).toThrow(reason)
})

test('its signal aborts, whether it was made before or after', () => {
  const [before, after] = [new Cancellation(), new Cancellation()]
  const { signal } = before
  expect(signal.aborted).toBe(false)

  before.cancel(reason)
  after.cancel(reason)

  expect([signal.reason, after.signal.reason]).toEqual([reason, reason])
})

test('a race ends with the work or the cancel, and a later failure of the work is not stray', async () => {
  const cancellation = new Cancellation()
  expect(await cancellation.race(Promise.resolve(1))).toBe(1)
  await expect(cancellation.race(Promise.reject('own'))).rejects.toBe('own')

  const racing = cancellation.race(new Promise(() => {}))
  cancellation.cancel(reason)

  await expect(racing).rejects.toBe(reason)
  await expect(cancellation.race(Promise.reject('late'))).rejects.toBe(reason)
})

test('a huge sleep does not overflow, and a canceled one leaves no timer', async () => {
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  const cancellation = new Cancellation()
  const [short, huge] = [cancellation.sleep(10), cancellation.sleep(2 ** 40)]

  await vi.advanceTimersByTimeAsync(10)
  await short
  cancellation.cancel(reason)

  await expect(huge).rejects.toBe(reason)
  expect(vi.getTimerCount()).toBe(0)
})

test('an outer scope learns the phase, and not the cancel', () => {
  const outer = new Cancellation()
  const inner = new Cancellation(outer)

  inner.phase = 'reading'
  inner.cancel(reason)

  expect([outer.phase, outer.reason]).toEqual(['reading', undefined])
})
