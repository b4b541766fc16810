import { expect, test } from 'vitest'
import { ProgressMeter } from './progress-meter.js'

test('the rate leaves out what was on disk, and gives the time left', () => {
  const meter = new ProgressMeter()
  meter.measure(0, 9000, 10_000, 50)
  expect(meter.measure(100, 9100, 10_000, 550)).toMatchObject({ bytesPerSecond: 200, secondsLeft: 4.5 })
  expect(meter.measure(100, 9200, undefined, 1050)).toMatchObject({ bytesPerSecond: 200, secondsLeft: undefined })
})

test('the rate follows a change of speed within seconds', () => {
  const meter = new ProgressMeter()
  for (let time = 0; time <= 60_000; time += 100) meter.measure(1000, 0, undefined, time)
  for (let time = 60_100; time < 64_000; time += 100) meter.measure(10, 0, undefined, time)
  expect(meter.measure(10, 0, undefined, 64_000).bytesPerSecond).toBe(100)
})
