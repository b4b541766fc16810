import { mkdir, readFile, stat, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { failureOf } from '@wirecall/testing'
import { expect } from 'vitest'
import { download } from './download.js'
import { contentsOf, cut, downloadTest, range, rangesAsked } from './files.fixture.js'

const test = downloadTest()
const TEXT = '0123456789'

// Version 1, for http://files.test/file?id=7. Add to these bytes; do not edit them.
const NOTE =
  '{"version":1,"url":"d9a14104743e95a6bfea805d67066d4ba7da8e34b68d7329859e5532fd3d6cc0",' +
  '"location":"32a1a0d55dbc479a52d2f057ec82926474ceef8fc548154413ef679d92ea3d9b","validator":"\\"1\\"","length":10}\n'

/** Leaves `files` as an earlier process would have, then downloads. The mock server is the proxy, so the URL is fixed. */
async function resumeFrom({ server, client, path }, files) {
  await mkdir(`${path}.partial`)
  for (const [name, text] of Object.entries(files)) await writeFile(join(`${path}.partial`, name), text)
  server.handle(({ headers }) => (headers.range ? range(TEXT, Number(/\d+/.exec(headers.range))) : { body: TEXT }))
  await download('http://files.test/file?id=7', path, { client: client.with({ proxy: server.url('/') }) })
  expect(await readFile(path, 'utf8')).toBe(TEXT)
  return rangesAsked(server)
}

const PART = '00112233aabbccdd.part'
const JSON_FILE = '00112233aabbccdd.json'

test.for([
  ['a part that was left in good order', { [PART]: '0123', [JSON_FILE]: NOTE }, 'bytes=4-'],
  ['a whole part', { [PART]: TEXT, [JSON_FILE]: NOTE }, 'bytes=9-'],
  ['the part of a dead process', { '00112233aabbccdd.2147483647-0a0b0c0d.part': '012', [JSON_FILE]: NOTE }, 'bytes=3-'],
  ['a part that is too long', { [PART]: `${TEXT}!`, [JSON_FILE]: NOTE }, undefined],
  ['a part without a note', { [PART]: 'XXXX' }, undefined],
  ['a note without a part', { [JSON_FILE]: NOTE }, undefined],
  ['a note that is cut', { [PART]: 'XXXX', [JSON_FILE]: NOTE.slice(0, -5) }, undefined],
  ['a note with a line break in a field', { [PART]: 'XXXX', [JSON_FILE]: NOTE.replace('1\\"', '\\n') }, undefined],
  ['a later version', { [PART]: 'XXXX', [JSON_FILE]: NOTE.replace(':1,', ':2,') }, undefined],
])('literal bytes: %s', async ([, files, asked], { server, client, path, folder }) => {
  expect(await resumeFrom({ server, client, path }, files)).toEqual([asked])
  expect(await contentsOf(folder)).toEqual(['file'])
})

test.runIf(process.platform === 'linux')(
  'a process that has the id of a dead one resumes its part',
  async ({ server, client, path }) => {
    const files = { [`00112233aabbccdd.${process.pid}-0a0b0c0d.part`]: '01', [JSON_FILE]: NOTE }
    expect(await resumeFrom({ server, client, path }, files)).toEqual(['bytes=2-'])
  },
)

test('what is kept is private, and has no URL or credential', async ({ server, client, path }) => {
  server.enqueue({ status: 302, headers: { location: '/hunter2?sig=hunter2' } }, cut(TEXT, 4), { status: 403 })
  const url = server.url('/hunter2?token=hunter2').replace('//', '//hunter2:hunter2@')
  await failureOf(download(url, path, { client, headers: { cookie: 'hunter2' } }))

  const names = await contentsOf(`${path}.partial`)
  expect(names.join(' ')).toMatch(/^([\da-f]{16})\.json \1\.part$/)
  const hashes = /[\da-f]{64}/g
  expect((await readFile(join(`${path}.partial`, names[0]), 'utf8')).replace(hashes, '')).toBe(NOTE.replace(hashes, ''))
  expect((await stat(`${path}.partial`)).mode & 0o777).toBe(0o700)
})
