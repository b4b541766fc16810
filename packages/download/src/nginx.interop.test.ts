import { once } from 'node:events'
import { mkdtemp, readFile, rm, stat, truncate, utimes, writeFile } from 'node:fs/promises'
import { connect } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { HttpClient } from '@wirecall/client'
import { buildScript, failureOf, type Nginx, type Script, startNginx } from '@wirecall/testing'
import { afterAll, afterEach, beforeAll, beforeEach, expect, test, vi } from 'vitest'
import { download } from './download.js'
import { bytesOf, contentsOf, sha256Of } from './files.fixture.js'

const MIB = 2 ** 20
const BODY = bytesOf('first', 3 * MIB)
let nginx: Nginx
let script: Script
let folder: string
let path: string

beforeAll(async () => {
  // With ?slow, a request for the whole file gets its first MiB at once, and then a trickle.
  nginx = await startNginx(`
    sendfile off;
    gzip on;
    gzip_types *;
    limit_rate_after 1m;
    set $asked $args$http_range;
    if ($asked = slow) { set $limit_rate 16k; }
    location /dated/ { alias www/; etag off; }
    location /stored/ { alias www/; gzip_static always; }`)
  script = await buildScript(new URL('downloader.fixture.ts', import.meta.url))
})
afterAll(() => Promise.all([nginx?.stop(), script?.remove()]))

beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), 'wirecall-download-'))
  path = join(folder, 'file')
  await publish('file', BODY, 1000)
})
afterEach(() => rm(folder, { recursive: true }))

async function publish(name, bytes, modified) {
  await writeFile(join(nginx.directory, 'www', name), bytes)
  await utimes(join(nginx.directory, 'www', name), modified, modified)
}

async function expectOnly(bytes) {
  expect(sha256Of(await readFile(path))).toBe(sha256Of(bytes))
  expect(await contentsOf(folder)).toEqual(['file'])
}

async function partSize() {
  const name = (await contentsOf(folder)).find((name) => name.endsWith('.part'))
  return name ? (await stat(join(folder, name))).size : 0
}

/** A process that has half a MiB on disk, and is still downloading. */
async function startSlowly(url) {
  const child = script.start([url, path])
  const exited = once(child, 'exit')
  const kill = () => child.kill('SIGKILL') && exited
  await vi
    .waitFor(async () => expect(await partSize()).toBeGreaterThan(MIB / 2), { timeout: 60_000 })
    .catch(async (error) => {
      await kill()
      throw error
    })
  return { kill }
}

const run = async (url) => JSON.parse((await script.run([url, path])).stdout)

test.each([
  ['an ETag over HTTP/1.1', 'http', '/file'],
  ['an ETag over HTTP/2', 'tls', '/file'],
  ['a date', 'http', '/dated/file'],
])('a cut download resumes with %s', async (_name, scheme, file) => {
  const sockets = []
  const statuses = []
  const record = async (chain) => {
    const response = await chain.proceed(chain.request)
    statuses.push(response.status)
    return response
  }
  const socketFactory = ({ address, port }) => sockets[sockets.push(connect(port, address)) - 1]
  await using client = new HttpClient({ tls: { ca: nginx.ca }, socketFactory, interceptors: [record] })

  const onProgress = ({ transferred }) => transferred > MIB / 2 && sockets[0].destroy()
  await download(`${nginx.urls[scheme]}${file}?slow`, path, { client, onProgress, sha256: sha256Of(BODY) })

  expect(statuses).toEqual([200, 206])
  await expectOnly(BODY)
})

test('a file that is stored compressed is saved plain', async () => {
  await publish('text.gz', gzipSync('plain text'), 1000)
  const { headers } = await download(`${nginx.urls.http}/stored/text`, path)
  expect(headers.get('content-encoding')).toBe('gzip')
  await expectOnly('plain text')
})

test('a download resumes after kill -9, and the older file survives it', async () => {
  await writeFile(path, 'older')
  const url = `${nginx.urls.http}/file?slow`
  await (await startSlowly(url)).kill()
  expect(await readFile(path, 'utf8')).toBe('older')
  const left = await partSize()

  expect(await run(url)).toMatchObject({ size: BODY.length, startedAt: left })
  await expectOnly(BODY)
})

test('a file that changed after kill -9 is fetched from its start', async () => {
  const url = `${nginx.urls.http}/file?slow`
  await (await startSlowly(url)).kill()
  const changed = bytesOf('second', BODY.length)
  await publish('file', changed, 2000)

  expect(await run(url)).toMatchObject({ size: changed.length, startedAt: 0 })
  await expectOnly(changed)
})

test("a living process's part is neither taken nor deleted", async () => {
  const url = `${nginx.urls.http}/file?slow`
  const other = await startSlowly(url)
  try {
    await publish('other', 'other', 1000)
    const stop = new AbortController()
    await failureOf(
      download(url, path, { signal: stop.signal, onProgress: ({ transferred }) => stop.abort(transferred) }),
    )
    expect(stop.signal.reason).toBe(0)
    await download(`${nginx.urls.http}/other`, path)
    expect(await partSize()).toBeGreaterThan(MIB / 2)
  } finally {
    await other.kill()
  }
})

test('a disk with no more room is a clear error, and the download resumes later', async () => {
  await writeFile(path, 'older')
  const url = `${nginx.urls.http}/file`

  const { stdout } = await script.run([url, path, `${MIB + 1}`])

  expect(JSON.parse(stdout)).toMatchObject({ kind: 'limit', code: 'DISK_FULL', message: expect.stringContaining(path) })
  expect(await readFile(path, 'utf8')).toBe('older')
  expect(await run(url)).toMatchObject({ startedAt: MIB + 1 })
  await expectOnly(BODY)
})

test('memory stays far below the size of the file', async () => {
  await truncate(join(nginx.directory, 'www/file'), 384 * MIB)
  const { size, peakBytes } = await run(`${nginx.urls.http}/file`)
  expect(size).toBe(384 * MIB)
  expect(peakBytes).toBeLessThan(256 * MIB)
})
