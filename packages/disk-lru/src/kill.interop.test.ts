import { once } from 'node:events'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { buildScript } from '@wirecall/testing'
import fc from 'fast-check'
import { expect } from 'vitest'
import { contentsOf, test } from './directory.fixture.js'
import { valuesFor } from './versions.fixture.js'

test('200 kills at random moments leave no wrong or partial value, and lose nothing flushed', async ({
  open,
  directory,
  onTestFinished,
}) => {
  const script = await buildScript(new URL('writer.fixture.ts', import.meta.url))
  onTestFinished(() => script.remove())
  const log = join(directory, 'log')
  const flushed = new Map()
  let interruptedCount = 0

  for (const [round, delay] of fc.sample(fc.noBias(fc.nat(25)), { seed: 7, numRuns: 200 }).entries()) {
    writeFileSync(log, '')
    const writer = script.start([directory, log, String(round * 100_000)])
    await once(writer, 'message')
    await sleep(delay)
    writer.kill('SIGKILL')
    await once(writer, 'exit')
    for (const line of readFileSync(log, 'latin1').split('\n').slice(0, -1)) flushed.set(...line.split(' '))
    if (readdirSync(directory, { recursive: true }).some((name) => /\.tmp$|baton.[0-9a-f]{44}/.test(name)))
      interruptedCount++

    const cache = await open()
    const found = new Map()
    for (const [key, values] of await contentsOf(cache)) {
      found.set(key, Number(/ (\d+);/.exec(values[0])[1]))
      expect(values).toEqual(valuesFor(key, found.get(key)))
    }
    for (const [key, version] of flushed) expect(found.get(key)).toBeGreaterThanOrEqual(Number(version))
    await cache.close()
    expect(readdirSync(directory)).toHaveLength(2 * found.size + 2)
  }
  expect(flushed.size).toBe(12)
  expect(interruptedCount).toBeGreaterThan(20)
})
