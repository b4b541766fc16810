import { once } from 'node:events'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildScript } from '@wirecall/testing'
import { afterAll, expect, vi } from 'vitest'
import { contentsOf, test, valuesOf } from './directory.fixture.js'

const script = await buildScript(new URL('halting.fixture.ts', import.meta.url))
afterAll(() => script.remove())

const isStopped = ({ pid }) => readFileSync(`/proc/${pid}/stat`, 'latin1').includes(') T ')

test.runIf(process.platform === 'linux').for(['SIGKILL', 'SIGSTOP'])(
  '%s before any step of a commit, a rewrite or a removal harms nothing that others then write',
  async (signal, { open, directory: parent, onTestFinished }) => {
    const begin = async (haltAt) => {
      const directory = join(parent, haltAt)
      const cache = await open({ directory })
      for (const key of 'abc') await cache.set(key, ['old', 'old'])
      const child = script.start([directory, signal, haltAt])
      onTestFinished(() => void child.kill('SIGKILL'))
      const exit = once(child, 'exit')
      const [message] = await once(child, 'message')
      return { directory, cache, child, exit, message }
    }
    const { count } = (await begin('never')).message
    const outcomes = new Set()

    const haltAt = async (step) => {
      const { directory, cache, child, exit } = await begin(String(step))
      await (signal === 'SIGKILL' ? exit : vi.waitUntil(() => isStopped(child), 20_000))
      expect(['old,old', 'halted,halted']).toContain(String(await valuesOf(cache, 'a')))
      await cache.set('a', ['theirs', 'theirs'])
      await cache.set('d', ['theirs', 'theirs'])

      let outcome = false
      if (signal === 'SIGSTOP') {
        child.kill('SIGCONT')
        outcome = (await once(child, 'message'))[0].outcome
        outcomes.add(outcome)
        await exit
      } else await cache.remove('b')
      // Only a commit that had not begun when it stopped may come after the other's.
      const a = outcome === true && step < count / 4 ? await valuesOf(cache, 'a') : ['theirs', 'theirs']
      const expected = { a, c: ['old', 'old'], d: ['theirs', 'theirs'] }
      expect(['theirs,theirs', 'halted,halted']).toContain(String(a))
      cache.refresh()
      for (const reader of [cache, await open({ directory })]) {
        expect(Object.fromEntries(await contentsOf(reader)), `step ${step}`).toEqual(expected)
        await reader.close()
      }
      expect(readdirSync(directory).sort().join(' '), `step ${step}`).toBe('a.0 a.1 c.0 c.1 d.0 d.1 journal')
    }
    // Together, since each stop costs the others a second's wait.
    await Promise.all(Array.from({ length: count }, (_, step) => haltAt(step)))

    expect(count).toBeGreaterThan(15)
    if (signal === 'SIGSTOP') expect(outcomes).toEqual(new Set([true, 'INTERRUPTED']))
  },
)
