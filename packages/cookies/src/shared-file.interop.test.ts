import { once } from 'node:events'
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { buildScript } from '@wirecall/testing'
import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { CookieStore } from './index.js'

const toHeader = (name, value) => (value === undefined ? `${name}=; Max-Age=0` : `${name}=${value}`)

async function setUp() {
  const directory = mkdtempSync(join(tmpdir(), 'wirecall-cookies-'))
  const file = join(directory, 'cookies.json')
  const script = await buildScript(new URL('./cookie-worker.fixture.ts', import.meta.url))
  const workers = []
  onTestFinished(async () => {
    await Promise.all(workers.map((worker) => worker.kill()))
    await script.remove()
    rmSync(directory, { recursive: true })
  })
  async function start() {
    const child = script.start([file])
    const exited = once(child, 'exit').then(() => undefined)
    const worker = {
      child,
      /** What the worker's jar holds after the flush; `undefined` if it died first. */
      flush(...cookies) {
        child.send(cookies, () => {})
        return Promise.race([new Promise((resolve) => child.once('message', resolve)), exited])
      },
      kill() {
        child.kill('SIGKILL')
        return exited
      },
    }
    workers.push(worker)
    await once(child, 'message')
    return worker
  }
  const read = () => Object.fromEntries(new CookieStore({ file }).list().map(({ name, value }) => [name, value]))
  return { directory, file, start, read }
}

test('four processes that are killed and stopped at random lose no flushed change, and see no old cookie', async () => {
  const { directory, start, read } = await setUp()
  const step = fc.record({ key: fc.nat(4), removes: fc.nat(2).map((n) => n === 0), delay: fc.nat(8) })
  /** For each cookie, every value that it was given in turn, and the place of the last that was flushed. */
  const histories = new Map()
  const flushedPlaces = () => new Map([...histories].map(([name, { flushed }]) => [name, flushed]))
  const faults = []
  const check = (held, places) => {
    for (const [name, place] of places) {
      const allowed = histories.get(name).values.slice(place)
      if (!allowed.includes(held[name])) faults.push({ name, held: held[name], allowed })
    }
  }

  async function drive(id) {
    let worker = await start()
    for (const [round, { key, removes, delay }] of fc.sample(step, { seed: id + 1, numRuns: 60 }).entries()) {
      const [name, value] = [`p${id}k${key}`, removes ? undefined : `${round}`]
      const history = histories.get(name) ?? { values: [undefined], flushed: 0 }
      histories.set(name, history)
      history.values.push(value)
      const places = flushedPlaces()
      const flushing = worker.flush(toHeader(name, value))
      const [isKilled, isStopped] = [round % 30 === 5 + 5 * id, round === 27 + 7 * id]
      if (isKilled || isStopped) await sleep(delay)
      if (isKilled) await worker.kill()
      if (isStopped) {
        worker.child.kill('SIGSTOP')
        // Some are passed, and some wake in time.
        await sleep(id % 2 ? 1500 : 100)
        worker.child.kill('SIGCONT')
      }
      const held = await flushing
      if (held) {
        history.flushed = history.values.length - 1
        check(held, places)
      } else expect(isKilled).toBe(true)
      check(read(), flushedPlaces())
      if (isKilled) worker = await start()
    }
  }
  await Promise.all([0, 1, 2, 3].map(drive))

  expect(faults).toEqual([])
  expect([histories.size, readdirSync(directory)]).toEqual([20, ['cookies.json']])
})

test('a process that is stopped in its turn is passed, and undoes nothing when it wakes', async () => {
  const { file, start, read } = await setUp()
  const [sleeper, other] = await Promise.all([start(), start()])
  const queue = `${file}.writers`
  const isQueued = () => existsSync(queue) && readdirSync(queue).length > 0
  let flushing: unknown
  for (let round = 0; !isQueued(); round++) {
    sleeper.child.kill('SIGCONT')
    await flushing
    await other.flush('changed=0', 'removed=0', toHeader('own'))
    flushing = sleeper.flush('changed=early', 'removed=early', 'own=1')
    await sleep(round % 5)
    sleeper.child.kill('SIGSTOP')
    await sleep(50)
  }

  expect(await other.flush('changed=late', toHeader('removed'), 'added=1')).toEqual({ changed: 'late', added: '1' })
  sleeper.child.kill('SIGCONT')

  expect([await flushing, read()]).toEqual(Array(2).fill({ changed: 'late', added: '1', own: '1' }))
})
