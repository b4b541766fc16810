import { spawnSync } from 'node:child_process'
import { HttpClient } from '@wirecall/client'
import { HttpRequest } from '@wirecall/core'
import { diskStore, HttpCache } from '../index.js'

// Fetches each URL twice through a disk cache, flushes, and prints what happened. A URL may follow a method.
const [directory, protocol, mode, ...urls] = process.argv.slice(2)
if (mode === 'full') {
  const again = [process.execPath, process.argv[1], directory, protocol, 'limited', ...urls]
  process.exit(spawnSync('sh', ['-c', 'ulimit -f 8 && exec "$@"', 'sh', ...again], { stdio: 'inherit' }).status ?? 1)
}
// Root may write anywhere, whatever a directory's mode.
if (mode === 'unprivileged' && process.getuid?.() === 0) process.setuid?.(65_534)

const errors: unknown[] = []
const answers: string[] = []
const cache = new HttpCache({
  store: diskStore({ directory, maxSize: 1e8 }),
  onError: (error) => errors.push((error as { code?: string }).code),
})
const client = new HttpClient({ cache, proxy: false, protocols: [protocol] })
for (const step of urls.flatMap((one) => [one, one])) {
  const [url, method] = step.split(' ').reverse()
  const response = await client.newCall(new HttpRequest(url, { method })).execute()
  answers.push(`${response.cacheStatus} ${(await response.body.bytes()).length}`)
}
await cache.flush()
if (mode === 'killed') process.kill(process.pid, 'SIGKILL')
console.log(JSON.stringify({ answers, errors }))
