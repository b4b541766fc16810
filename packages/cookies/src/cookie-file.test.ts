import { once } from 'node:events'
import { lstat, mkdtemp, readdir, readFile, rm, stat, symlink, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { buildScript, captureWarnings, runScript } from '@wirecall/testing'
import { test as base, expect, onTestFinished } from 'vitest'
import { CookieStore } from './index.js'

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: vitest reads a fixture's needs from this pattern
  directory: async ({}, use) => {
    const directory = await mkdtemp(join(tmpdir(), 'wirecall-cookies-'))
    await use(directory)
    await rm(directory, { recursive: true })
  },
  file: ({ directory }, use) => use(join(directory, 'cookies.json')),
})

const SITE = 'https://example.com/'
const writer = new URL('./cookie-writer.fixture.ts', import.meta.url)
const reopen = (file) => new CookieStore({ file }).load(SITE)

// Users have files like this one. Never change it: a new format gets a new version, and a test beside this one.
const VERSION_1 = `{"format":"wirecall-cookies","version":1,"cookies":[
{"name":"id","value":"a1","domain":"example.com","hostOnly":true,"path":"/","secure":true,"httpOnly":true,"expiresAt":null},
{"name":"theme","value":"dark","domain":"example.com","hostOnly":false,"path":"/app","secure":false,"httpOnly":false,"expiresAt":32503680000000},
{"name":"gone","value":"1","domain":"example.com","hostOnly":true,"path":"/","secure":false,"httpOnly":false,"expiresAt":1000}
]}
`

test.for([
  ['as written', VERSION_1],
  ['as a Windows editor saves it', `\ufeff${VERSION_1.replaceAll('\n', '\r\n')}`],
  ['in UTF-16', Buffer.from(`\ufeff${VERSION_1}`, 'utf16le')],
])('a file of version 1 opens, %s', async ([, content], { file }) => {
  await writeFile(file, content)
  const jar = new CookieStore({ file })

  expect(jar.load('https://example.com/app')).toBe('theme=dark; id=a1')
  expect(jar.load('http://www.example.com/app')).toBe('theme=dark')
})

test('what is written is version 1', async ({ file }) => {
  await writeFile(file, VERSION_1)
  const jar = new CookieStore({ file })
  jar.set(SITE, 'id=b2; Secure; HttpOnly')
  await jar.flush()

  expect(await readFile(file, 'utf8')).toBe(VERSION_1.replace('a1', 'b2').replace(/,\n.*"gone".*/, ''))
})

test('the file and the folders made for it are private, and nothing else is left', async ({ directory }) => {
  const file = join(directory, 'new', 'cookies.json')
  const jar = new CookieStore({ file })
  jar.save(SITE, ['a=1', 'b=é; Max-Age=600'])
  await jar.flush()

  expect(reopen(file)).toBe('a=1; b=é')
  expect([(await stat(file)).mode & 0o777, (await stat(join(directory, 'new'))).mode & 0o777]).toEqual([0o600, 0o700])
  expect(await readdir(join(directory, 'new'))).toEqual(['cookies.json'])
})

test.for([
  '# Netscape HTTP Cookie File s3cr3t',
  '{"cookies":[]}',
  'null',
  VERSION_1.slice(0, 150),
  VERSION_1.replace('"version":1', '"version":2'),
  VERSION_1.replace('"a1"', '"s3cr3t\\r\\n"'),
  VERSION_1.replace('"secure":true,', ''),
])('a file that cannot be read is refused, and never overwritten (%#)', async (content, { file }) => {
  const refusal = { code: 'COOKIE_FILE_UNREADABLE', message: expect.not.stringContaining('s3cr3t') }
  const openedBefore = new CookieStore({ file })
  await writeFile(file, content)
  onTestFinished(captureWarnings().stop)

  expect(() => new CookieStore({ file })).toThrow(expect.objectContaining(refusal))
  openedBefore.set(SITE, 'a=1')
  await expect(openedBefore.flush()).rejects.toMatchObject(refusal)
  expect(await readFile(file, 'utf8')).toBe(content)
})

test('the refusal of a hand-edited file names the field', async ({ file }) => {
  await writeFile(file, VERSION_1.replace('"hostOnly":false', '"hostOnly":"no"'))

  expect(() => new CookieStore({ file })).toThrow('in cookie number 2, hostOnly must be a boolean')
})

test('a folder is refused, and an empty file is an empty jar', async ({ directory, file }) => {
  await writeFile(file, '')

  expect(() => new CookieStore({ file: directory })).toThrow('not a regular file')
  expect(new CookieStore({ file }).list()).toEqual([])
})

test('while writes fail, cookies stay in memory with one warning, and are saved later', async ({ directory }) => {
  const file = join(directory, 'blocked', 'cookies.json')
  const jar = new CookieStore({ file })
  await writeFile(join(directory, 'blocked'), '')
  const warnings = captureWarnings()
  onTestFinished(warnings.stop)

  for (const cookie of ['a=1', 'b=2']) {
    jar.set(SITE, cookie)
    await expect(jar.flush()).rejects.toMatchObject({ kind: 'usage' })
  }
  await rm(join(directory, 'blocked'))
  await jar.flush()

  expect(warnings.messages).toHaveLength(1)
  expect(reopen(file)).toBe('a=1; b=2')
})

test("two jars that take turns at one file keep each other's cookies", async ({ file }) => {
  const [first, second] = [new CookieStore({ file }), new CookieStore({ file })]
  first.save(SITE, ['a=1', 'gone=1'])
  await first.flush()
  second.set(SITE, 'b=2')
  await second.flush()
  first.clear(({ name }) => name === 'gone')
  await first.flush()

  expect(reopen(file)).toBe('a=1; b=2')
})

test('session cookies can be kept out of the file', async ({ file }) => {
  const jar = new CookieStore({ file, saveSessionCookies: false })
  jar.save(SITE, ['a=1; Max-Age=600', 'b=1; Max-Age=600'])
  await jar.flush()
  jar.save(SITE, ['b=2', 'c=2'])
  await jar.flush()

  expect([jar.load(SITE), reopen(file)]).toEqual(['a=1; b=2; c=2', 'a=1'])
})

test('a symbolic link stays one', async ({ directory, file }) => {
  const link = join(directory, 'link')
  await writeFile(file, '')
  await symlink(file, link)
  const jar = new CookieStore({ file: link })
  jar.set(SITE, 'a=1')
  await jar.flush()

  expect([(await lstat(link)).isSymbolicLink(), reopen(file)]).toEqual([true, 'a=1'])
})

test('a process that ends by itself has saved, without a flush', async ({ file }) => {
  await runScript(writer, [file])

  expect(new CookieStore({ file }).list()).toHaveLength(100)
})

test('the file is whole at every moment of a busy writer, and after it is killed', async ({ file }) => {
  const script = await buildScript(writer)
  const child = script.start([file, 'until-killed'])
  const exited = once(child, 'exit')
  onTestFinished(() => script.remove())
  const expectOneRound = () => {
    const values = new CookieStore({ file }).list().map(({ value }) => value)
    expect([values.length, new Set(values).size]).toEqual([100, 1])
  }

  try {
    await once(child, 'message')
    for (let i = 0; i < 150; i++) expectOneRound()
  } finally {
    child.kill('SIGKILL')
    await exited
  }
  expectOneRound()
})
