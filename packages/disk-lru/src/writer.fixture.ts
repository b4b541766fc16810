import { appendFileSync } from 'node:fs'
import { DiskLruCache } from './index.js'
import { valuesFor } from './versions.fixture.js'

// Rewrites a few entries for ever, and logs `key version` once each is flushed.
const [directory, log, firstVersion] = process.argv.slice(2) as [string, string, string]
const cache = await DiskLruCache.open({ directory, maxSize: 1e9, valueCount: 2 })
process.on('disconnect', () => process.exit())
process.send?.('open')

async function rewrite(lane: number): Promise<never> {
  for (let version = Number(firstVersion); ; version++) {
    const key = `k${lane}-${version % 4}`
    await cache.set(key, valuesFor(key, version))
    await cache.flush()
    appendFileSync(log, `${key} ${version}\n`)
  }
}
await Promise.all([0, 1, 2].map(rewrite))
