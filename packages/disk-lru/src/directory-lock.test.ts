import { once } from 'node:events'
import { mkdirSync, readdirSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildScript } from '@wirecall/testing'
import { expect } from 'vitest'
import { test } from './directory.fixture.js'

test('a second process is refused, and takes over once the owner is killed', async ({
  open,
  directory,
  onTestFinished,
}) => {
  const script = await buildScript(new URL('writer.fixture.ts', import.meta.url))
  const owner = script.start([directory, join(directory, 'log'), '0'])
  onTestFinished(() => {
    owner.kill('SIGKILL')
    return script.remove()
  })
  await once(owner, 'message')

  await expect(open()).rejects.toThrow(`is in use by process ${owner.pid}. Give each cache a directory of its own`)
  owner.kill('SIGKILL')
  await once(owner, 'exit')
  expect(await (await open()).set('a', ['1', '2'])).toBe(true)
})

test('of many that open together, one wins', async ({ open }) => {
  const outcomes = await Promise.allSettled(Array.from({ length: 5 }, () => open()))

  expect(outcomes.map(({ reason }) => reason?.code).sort()).toEqual([...Array(4).fill('DIRECTORY_LOCKED'), undefined])
})

test.runIf(process.platform === 'linux')(
  "a dead owner's process id may be in use again",
  async ({ open, directory }) => {
    const folder = join(directory, 'journal.lock')
    mkdirSync(folder)
    writeFileSync(join(folder, `${process.pid}.abcdef01-1.00`), '')
    await open()

    expect(readdirSync(folder)).toEqual([expect.not.stringContaining('abcdef01-1')])
  },
)

test('an owner that has been displaced stops writing', async ({ open, directory }) => {
  const cache = await open()
  const folder = join(directory, 'journal.lock')
  renameSync(join(folder, readdirSync(folder)[0]), join(folder, '1.abcdef01-1.00'))

  await expect(cache.set('a', ['1', '2'])).rejects.toMatchObject({ code: 'DIRECTORY_LOCKED' })
  expect(readdirSync(directory).sort()).toEqual(['journal', 'journal.lock'])
})
