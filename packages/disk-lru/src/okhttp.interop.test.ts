import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import fc from 'fast-check'
import { expect } from 'vitest'
import { contentsOf, test } from './directory.fixture.js'

const CLASS_PATH = '/usr/share/java/okhttp.jar:/usr/share/java/okio.jar'
const PROGRAM = fileURLToPath(new URL('okhttp.fixture.java', import.meta.url))

async function runOkHttp(directory, steps = []) {
  const args = ['-cp', CLASS_PATH, PROGRAM, directory, ...steps.map((step) => step.join(':'))]
  const { stdout } = await promisify(execFile)('java', args)
  return stdout
    .trim()
    .split('\n')
    .map((line) => line.split(':'))
    .map(([key, ...values]) => [key, values])
}

// The longer run passes a compaction.
const sample = (numRuns) => {
  const value = fc.stringMatching(/^[a-z]{0,20}$/)
  const key = fc.nat(40).map((n) => `key_${n}`)
  const step = fc.tuple(fc.constantFrom('set', 'set', 'get', 'remove', 'abort'), key, value, value)
  return fc.sample(fc.noBias(step), { seed: numRuns, numRuns })
}

test.for([200, 2000])(
  "OkHttp's directory after %i steps opens here, alike in entries and order",
  async (count, { open, directory }) => {
    const theirs = await runOkHttp(directory, sample(count))

    expect(theirs.length).toBeGreaterThan(10)
    expect(await contentsOf(await open())).toEqual(theirs)
  },
)

test.for([200, 2000])(
  'our directory after %i steps opens in OkHttp, alike in entries and order',
  async (count, { open, directory }) => {
    const cache = await open()
    const values = new Map()
    for (const [action, key, ...both] of sample(count)) {
      if (action === 'set' && (await cache.set(key, both))) values.set(key, both)
      else if (action === 'get') await cache.read(key)
      else if (action === 'remove') await cache.remove(key)
      else (await cache.edit(key)).abort()
    }
    const ours = cache.keys().map((key) => [key, values.get(key)])
    await cache.close()

    expect(ours.length).toBeGreaterThan(10)
    expect(await runOkHttp(directory)).toEqual(ours)
  },
)
