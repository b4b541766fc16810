import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { test as base } from 'vitest'
import { DiskLruCache, type DiskLruOptions } from './index.js'

type Open = (options?: Partial<DiskLruOptions>) => Promise<DiskLruCache>

/** Gives a test an empty directory, and a way to open caches of two values in it that are closed afterwards. */
export const test = base.extend<{ directory: string; open: Open }>({
  // biome-ignore lint/correctness/noEmptyPattern: vitest reads a fixture's needs from this pattern
  directory: async ({}, use) => {
    const directory = await mkdtemp(join(tmpdir(), 'disk-lru-'))
    await use(directory)
    await rm(directory, { recursive: true, force: true })
  },
  open: async ({ directory }, use) => {
    const opened: DiskLruCache[] = []
    await use(async (options) => {
      const cache = await DiskLruCache.open({ directory, maxSize: 1e9, valueCount: 2, ...options })
      opened.push(cache)
      return cache
    })
    await Promise.allSettled(opened.map((cache) => cache.close()))
  },
})

export const HEADER = 'libcore.io.DiskLruCache\n1\n1\n2\n\n'

export async function valuesOf(cache: DiskLruCache, key: string): Promise<string[] | undefined> {
  const snapshot = await cache.get(key)
  if (!snapshot) return undefined
  const values = await Promise.all(snapshot.lengths.map((_, index) => snapshot.read(index)))
  snapshot.close()
  return values.map((value) => Buffer.from(value).toString())
}

/** Every entry, least recently used first. Reading them in that order leaves it as it was. */
export async function contentsOf(cache: DiskLruCache): Promise<[string, string[] | undefined][]> {
  const contents: [string, string[] | undefined][] = []
  for (const key of cache.keys()) contents.push([key, await valuesOf(cache, key)])
  return contents
}
