import { expect, onTestFinished, test, vi } from 'vitest'
import { cached, Future, runOnce } from './index.js'

function starter() {
  const runs = []
  const start = () => {
    runs.push(Future.settable())
    return runs.at(-1)
  }
  return { runs, start }
}

test('concurrent askers share one run, and a later one starts another', async () => {
  const { runs, start } = starter()
  const ask = runOnce(start)
  const results = Promise.all([ask().execute(), ask().execute()])
  runs[0].succeed(1)
  expect([await results, runs.length]).toEqual([[1, 1], 1])

  const failing = ask().execute()
  runs[1].fail('no')
  await expect(failing).rejects.toBe('no')
})

test('a late asker gets the latest result of the run', async () => {
  const { runs, start } = starter()
  const ask = runOnce(start)
  const first = ask().execute()
  runs[0].emit(1)
  expect([await first, await ask().execute(), runs.length]).toEqual([1, 1, 1])
})

test('the run is canceled only when every asker is', () => {
  const { runs, start } = starter()
  const ask = runOnce(start)
  const [a, b] = [ask(), ask()]
  a.cancel()
  expect(runs[0].isCanceled).toBe(false)
  b.cancel()
  expect(runs[0].isCanceled).toBe(true)
  ask()
  expect(runs).toHaveLength(2)
})

test('cached keeps a result for its time or until cleared, and no failure', async () => {
  vi.useFakeTimers({ toFake: ['performance'] })
  onTestFinished(() => vi.useRealTimers())
  let count = 0
  const ask = cached(1000, () => (++count === 1 ? Future.failed('no') : Future.of(count)))

  await expect(ask().execute()).rejects.toBe('no')
  expect(await Promise.all([ask().execute(), ask().execute()])).toEqual([2, 2])
  vi.advanceTimersByTime(999)
  expect(await ask().execute()).toBe(2)
  vi.advanceTimersByTime(1)
  expect(await ask().execute()).toBe(3)
  ask.clear()
  expect(await ask().execute()).toBe(4)
})
