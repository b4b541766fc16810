import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { DiskLruCache } from './index.js'

// Replaces `a`, which sets off a rewrite of the journal, and removes `b`. Before the chosen change to the file system
// it says so, and sends itself the signal. At the end it says how many changes there were, and what came of the commit.
const [directory, signal, haltAt] = process.argv.slice(2) as [string, NodeJS.Signals, string]
const cache = await DiskLruCache.open({ directory, maxSize: 1e9, valueCount: 2 })
fs.appendFileSync(`${directory}/journal`, 'READ a\n'.repeat(2000))

let count = 0
for (const name of ['renameSync', 'writeFileSync', 'openSync', 'unlinkSync'] as const) {
  const real = fs[name] as (...args: unknown[]) => unknown
  const halting = (...args: unknown[]) => {
    if (String(count++) === haltAt) {
      process.send?.('halting')
      process.kill(process.pid, signal)
    }
    return real(...args)
  }
  Object.assign(fs, { [name]: halting })
}
syncBuiltinESMExports()

const outcome = await cache.set('a', ['halted', 'halted']).catch((error) => error.code)
await cache.remove('b')
process.send?.({ count, outcome }, () => process.exit())
