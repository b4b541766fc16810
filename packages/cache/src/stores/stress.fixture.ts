import { appendFileSync } from 'node:fs'
import { isMainThread, Worker, workerData } from 'node:worker_threads'
import { HttpClient } from '@wirecall/client'
import { HttpRequest } from '@wirecall/core'
import { diskStore, HttpCache } from '../index.js'
import { bodyFor, randomFrom, SHARED_COUNT } from './stress-data.fixture.js'

// Reads, writes and invalidates for ever, and logs what it saw. With `threads`, a worker thread does the same beside
// it, and is terminated and replaced on each message.
const args: string[] = isMainThread ? process.argv.slice(2) : workerData
const [directory, log, origin, maxSize, seed, mode] = args
const note = (...fields: unknown[]) => appendFileSync(log, `${JSON.stringify(fields)}\n`)
// Every process on a machine reads the same monotonic clock.
const now = () => Number(process.hrtime.bigint() / 1000n) / 1000
process.on('disconnect', () => process.exit())

if (mode === 'threads') {
  let count = 0
  const start = () =>
    new Worker(process.argv[1], { workerData: [...args.slice(0, 4), `${seed}0${++count}`], execArgv: [] })
  let worker = start()
  process.on('message', () => {
    worker.terminate()
    worker = start()
  })
}

let errorCount = 0
const onError = (error) => {
  errorCount++
  note('error', error.code ?? error.stack)
}
const cache = new HttpCache({ store: diskStore({ directory, maxSize: Number(maxSize) }), onError })
const client = new HttpClient({ cache, proxy: false })

async function call(path: string, method = 'GET') {
  const response = await client.newCall(new HttpRequest(origin + path, { method })).execute()
  const version = Number(response.headers.get('version'))
  const text = await response.body.text()
  if (method === 'GET' && text !== bodyFor(path, version)) note('wrong', path, version)
  return { version, isHit: response.cacheStatus === 'hit' }
}

async function work(lane: number): Promise<never> {
  const random = randomFrom(Number(seed) * 2 + lane)
  for (let count = 0; ; count++) {
    const choice = random(10)
    const path = `/shared/${random(SHARED_COUNT)}`
    if (choice === 0) {
      const { version } = await call(path, 'PUT')
      note('invalidated', path, version, now())
    } else if (choice < 4) {
      const own = `/once/${seed}-${lane}-${count}`
      const errorsBefore = errorCount
      await call(own)
      await cache.flush()
      if (errorCount === errorsBefore) note('flushed', own)
    } else {
      const startedAt = now()
      const { version, isHit } = await call(path)
      if (isHit) note('hit', path, version, startedAt, !isMainThread)
    }
  }
}

await Promise.all([0, 1].map(work)).catch((error) => note('error', error.stack))
