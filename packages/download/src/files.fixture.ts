import { createHash } from 'node:crypto'
import { mkdtemp, readdir, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { testOver } from '@wirecall/testing'
import { download } from './download.js'

export const sha256Of = (bytes) => createHash('sha256').update(bytes).digest('hex')

/** `size` bytes that are the same for the same `seed`. */
export const bytesOf = (seed, size) => createHash('shake256', { outputLength: size }).update(`${seed}`).digest()

/** Everything in `folder`, at any depth. */
export const contentsOf = async (folder) => (await readdir(folder, { recursive: true })).sort()

/** Adds an empty `folder`, a `path` in it, and `save`, which downloads `/file` there without waiting between tries. */
export const downloadTest = (protocol = 'http/1.1') =>
  testOver(protocol).extend({
    // biome-ignore lint/correctness/noEmptyPattern: vitest reads a fixture's dependencies from this pattern
    folder: async ({}, use) => {
      const folder = await mkdtemp(join(tmpdir(), 'wirecall-download-'))
      await use(folder)
      await rm(folder, { recursive: true })
    },
    path: ({ folder }, use) => use(join(folder, 'file')),
    save: ({ server, client, path }, use) =>
      use((options, url = '/file') => download(server.url(url), path, { client, baseDelay: 0, ...options })),
  })

export const ETAG = { etag: '"1"' }

/** A response that is cut after `count` bytes of `body`. */
export const cut = (body, count, headers = ETAG) => ({
  headers: { ...headers, 'content-length': `${body.length}` },
  body: [body.slice(0, count)],
  fault: 'drop-during-body',
})

/** A 206 with `body` from `start` to just before `end`. */
export const range = (body, start, headers = ETAG, end = body.length) => ({
  status: 206,
  headers: { 'content-range': `bytes ${start}-${end - 1}/${body.length}`, ...headers },
  body: body.slice(start, end),
})

export const rangesAsked = (server) => server.requests.map(({ headers }) => headers.range)
