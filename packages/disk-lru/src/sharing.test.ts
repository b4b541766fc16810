import {
  appendFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { expect, vi } from 'vitest'
import { contentsOf, HEADER, test, valuesOf } from './directory.fixture.js'

/** The id of a cache in another container, whose process id means nothing here. */
const STRANGER = `${'0'.repeat(12)}${'7fffffff'}${'1'.repeat(24)}`
const batonOf = (directory, name) => join(directory, 'journal.lock', 'baton', name)
const claimsIn = (directory) => readdirSync(join(directory, 'journal.lock')).filter((name) => name !== 'baton')

/** Has `cache` rewrite the journal, by making it redundant. */
async function compact(cache, directory) {
  appendFileSync(join(directory, 'journal'), 'READ nothing\n'.repeat(2000))
  await cache.remove('nothing')
}

test('caches that open together share their entries and one maxSize, and the last to close clears up', async ({
  open,
  directory,
}) => {
  const removed = []
  const onRemove = (key) => removed.push(key)
  const caches = await Promise.all([open({ maxSize: 6, onRemove }), open({ maxSize: 6 }), open({ maxSize: 6 })])
  const [first, second, third] = caches
  for (const [index, cache] of caches.entries()) await cache.set(`k${index}`, ['a', String(index)])
  expect(await valuesOf(second, 'k0')).toEqual(['a', '0'])
  await second.flush()
  await third.set('k3', ['a', '3'])
  first.refresh()

  expect([first.keys(), first.size, removed]).toEqual([['k2', 'k0', 'k3'], 6, ['k1']])
  await Promise.all([first.close(), second.close()])
  expect(claimsIn(directory)).toHaveLength(1)
  await third.close()
  expect(readdirSync(directory).filter((name) => name.startsWith('journal'))).toEqual(['journal'])
})

test('a value that another cache has just replaced is not taken for a damaged one', async ({ open }) => {
  const [first, second] = [await open(), await open()]
  for (const value of ['1', '22', '333', '444']) {
    await first.set('a', [value, value])
    expect(value === '22' ? String(await second.read('a')) : (await valuesOf(second, 'a'))[1]).toBe(value)
  }
})

test('of two edits of one entry the later commit wins, unless it keeps a value that is gone', async ({ open }) => {
  const [first, second] = [await open(), await open()]
  const whole = await first.edit('a')
  await whole.write(0, 'first')
  await whole.write(1, 'first')
  await second.set('a', ['second', 'second'])
  expect([await whole.commit(), await valuesOf(second, 'a')]).toEqual([true, ['first', 'first']])

  const partial = await first.edit('a')
  await partial.write(0, 'part')
  await second.set('a', ['again', 'again'])
  expect([await partial.commit(), await valuesOf(first, 'a')]).toEqual([false, ['again', 'again']])
})

test("a removal calls off another cache's edit, but not one that begins after it", async ({ open }) => {
  const [first, second] = [await open({ valueCount: 1 }), await open({ valueCount: 1 })]
  const editor = await first.edit('a')
  await editor.write(0, 'old')
  expect(await second.remove('a')).toBe(false)
  expect(await editor.commit()).toBe(false)

  await second.remove('a')
  expect(await first.set('a', ['new'])).toBe(true)
})

test('an edit outlasts one rewrite of the journal, and is interrupted if it sleeps through two', async ({
  open,
  directory,
}) => {
  const changes = []
  const sleeper = await open({ valueCount: 1, onChange: (...change) => changes.push(change) })
  const busy = await open({ valueCount: 1 })
  const [kept, dropped] = [await sleeper.edit('kept'), await sleeper.edit('dropped')]
  await kept.write(0, '1')
  await dropped.write(0, '2')
  await busy.set('gone', ['3'])
  await compact(busy, directory)
  expect(await kept.commit()).toBe(true)
  expect(changes).toEqual([
    ['gone', true],
    ['nothing', false],
    ['kept', true],
  ])

  await compact(busy, directory)
  await busy.remove('gone')
  await compact(busy, directory)
  await expect(dropped.commit()).rejects.toMatchObject({ code: 'INTERRUPTED' })
  expect(changes).toEqual(
    expect.arrayContaining([
      [undefined, false],
      ['gone', false],
    ]),
  )
  expect(sleeper.keys()).toEqual(['kept'])
})

test('a listener may use the cache while it is told of a change', async ({ open }) => {
  const removals = []
  const first = await open({ onRemove: (key) => key === 'a' && removals.push(first.remove('b')) })
  const second = await open()
  for (const key of 'abc') await second.set(key, ['1', '2'])
  await second.remove('a')
  await second.set('d', ['1', '2'])
  first.refresh()

  expect([await Promise.all(removals), first.keys()]).toEqual([[true], ['c', 'd']])
  expect((await open()).keys()).toEqual(['c', 'd'])
})

test("a stranger's baton is waited for and then taken, with every timer faked", async ({
  open,
  directory,
  onTestFinished,
}) => {
  const cache = await open()
  await cache.set('a', ['old', 'old'])
  const held = batonOf(directory, `${STRANGER}.0`)
  renameSync(batonOf(directory, 'free'), held)
  appendFileSync(join(directory, 'journal'), 'DIRTY a\n')
  writeFileSync(join(directory, 'a.0'), 'new')
  writeFileSync(join(held, 'a.1'), 'new')
  const startedAt = process.uptime()
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())

  expect(await valuesOf(cache, 'a')).toEqual(['new', 'new'])
  expect(process.uptime() - startedAt).toBeGreaterThan(1)
  for (let i = 0; i < 200; i++) await cache.set(`k${i}`, ['1', '2'])
  await cache.evictAll()
  await cache.close()
  expect(readdirSync(directory)).toEqual(['journal'])
})

test("a stranger's claim stays until it has been untouched for an hour", async ({ open, directory }) => {
  const claim = join(directory, 'journal.lock', `1.0.${STRANGER}`)
  const draft = join(claim, '0.tmp')
  mkdirSync(claim, { recursive: true })
  writeFileSync(draft, 'half')
  const longAgo = Date.now() / 1000 - 3700
  utimesSync(claim, longAgo, longAgo)
  await (await open()).close()
  expect(readFileSync(draft, 'latin1')).toBe('half')

  utimesSync(draft, longAgo, longAgo)
  await (await open()).close()
  expect(readdirSync(directory)).toEqual(['journal'])
})

test('an alarm reaches a cache that looks at once, and one that looks after the next write', async ({
  open,
  directory,
}) => {
  const alarmed = new Set()
  const listen = (name) => open({ onChange: (key) => key === undefined && alarmed.add(name) })
  const [prompt, late] = [await listen('prompt'), await listen('late')]
  utimesSync(join(directory, 'journal'), 5, 5)
  prompt.refresh()
  expect([...alarmed]).toEqual(['prompt'])

  await prompt.set('a', ['1', '2'])
  late.refresh()
  expect([...alarmed]).toEqual(['prompt', 'late'])
})

test('a cache stops writing once another appVersion has its directory', async ({ open }) => {
  const before = await open()
  await before.set('a', ['1', '2'])
  const after = await open({ appVersion: 2 })
  await after.set('a', ['3', '4'])

  await expect(before.set('b', ['5', '6'])).rejects.toThrow('another appVersion')
  expect([await valuesOf(before, 'a'), await contentsOf(after)]).toEqual([undefined, [['a', ['3', '4']]]])
})

test('every claim looks to release 0.1 like that of a living process', async ({ open, directory }) => {
  await open()
  const [, pid, start] = /^([1-9]\d{0,9})\.([0-9a-f-]+)\.[0-9a-f]+$/.exec(claimsIn(directory)[0])

  expect([pid, start]).toEqual([process.platform === 'win32' ? '4' : '1', '0'])
})

test('while release 0.1 has the directory, it is read, and written only once that has gone', async ({
  open,
  directory,
}) => {
  const journal = `${HEADER}CLEAN a 1 1\nCLEAN b 1 1\nDIRTY c\n`
  const claim = `journal.lock/${process.pid}.0.0123456789ab`
  mkdirSync(join(directory, 'journal.lock'))
  const files = { journal, 'a.0': '1', 'a.1': '2', 'b.0': '3', 'b.1': '4', 'c.0.tmp': '', [claim]: '' }
  for (const [name, text] of Object.entries(files)) writeFileSync(join(directory, name), text)
  const cache = await open({ ownKeys: /./ })

  expect(await valuesOf(cache, 'a')).toEqual(['1', '2'])
  await expect(cache.set('d', ['5', '6'])).rejects.toThrow(`is in use by process ${process.pid}`)
  expect(await cache.remove('b')).toBe(true)
  expect(readFileSync(join(directory, 'journal'), 'latin1')).toBe(journal)
  expect(readdirSync(directory).sort()).toEqual(['a.0', 'a.1', 'c.0.tmp', 'journal', 'journal.lock'])

  rmSync(join(directory, claim))
  expect(await cache.set('b', ['5', '6'])).toBe(true)
  expect(await contentsOf(await open())).toEqual([
    ['a', ['1', '2']],
    ['b', ['5', '6']],
  ])
})

test.runIf(process.platform === 'linux')(
  "a dead owner's process id may be in use again",
  async ({ open, directory }) => {
    const boot = readFileSync('/proc/sys/kernel/random/boot_id', 'latin1').slice(0, 8)
    const folder = join(directory, 'journal.lock')
    mkdirSync(folder)
    for (const start of ['abcdef01-1', `${boot}-1`]) writeFileSync(join(folder, `${process.pid}.${start}.00`), '')

    expect(await (await open()).set('a', ['1', '2'])).toBe(true)
    expect(claimsIn(directory)).toEqual([expect.stringMatching(/^1\.0\./)])
  },
)

test('a journal that was rewritten for sharing opens', async ({ open, directory }) => {
  const journal = `${HEADER}REMOVE _wirecall_after-77-30112-12\nCLEAN a 1 1\nREMOVE _wirecall_alarm-5\nREMOVE all\n`
  for (const [name, text] of Object.entries({ journal, 'a.0': '1', 'a.1': '2' })) {
    writeFileSync(join(directory, name), text)
  }

  expect(await contentsOf(await open())).toEqual([['a', ['1', '2']]])
})
