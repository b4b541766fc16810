import { createReadStream, readdirSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { getHeapCodeStatistics } from 'node:v8'
import { tokenAuth } from '@wirecall/auth'
import { HttpRequest, WirecallError } from '@wirecall/core'
import { retry } from '@wirecall/retry'
import { HttpClient } from './http-client.js'
import { bodyFor, seeded } from './soak-script.fixture.js'

const { urls, ca, calls } = JSON.parse(process.argv[2])
const random = seeded(1)
const tally = { ok: 0, refused: 0, closed: 0, network: 0, timeout: 0, canceled: 0 }
const faults = []
process.on('unhandledRejection', (error) => faults.push(`stray rejection: ${error}`))
process.on('warning', (warning) => faults.push(`warning: ${warning.message}`))

let tokens = 0
const client = new HttpClient({
  tls: { ca },
  timeouts: { read: 400, call: 20_000 },
  interceptors: [retry({ baseDelay: 2, budget: false }), tokenAuth({ refresh: async () => `token-${tokens++}` })],
})
const shared = new AbortController()

async function read(id, response) {
  if (response.ok && random() > 0.03) {
    if ((await response.body.text()) !== bodyFor(id)) faults.push(`call ${id} got a wrong body`)
    return 'ok'
  }
  response.close()
  return response.ok ? 'closed' : 'refused'
}

async function callOnce(id) {
  const kind = random()
  const body = kind < 0.7 ? undefined : kind < 0.95 ? 'payment' : createReadStream(process.argv[1], { end: 2000 })
  const own = random() < 0.05 ? new AbortController() : undefined
  const init = { method: body ? 'POST' : 'GET', body, signal: (own ?? shared).signal }
  const call = client.newCall(new HttpRequest(urls[id % urls.length] + id, init))
  const timer =
    own || random() < 0.05 ? setTimeout(() => (own ? own.abort() : call.cancel()), random() * 100) : undefined
  let outcomes = 0
  const outcome = new Promise((resolve, reject) => {
    const counted = (settle) => (value) =>
      ++outcomes === 1 ? settle(value) : faults.push(`call ${id} had two outcomes`)
    call.enqueue({ onResponse: counted(resolve), onFailure: counted(reject) })
  })
  try {
    const result = await read(id, await outcome)
    tally[result]++
  } catch (error) {
    if (error instanceof WirecallError && error.kind in tally) tally[error.kind]++
    else faults.push(`call ${id} failed with ${error?.stack}`)
  }
  clearTimeout(timer)
}

async function runCalls(first, count) {
  let next = first
  async function caller() {
    while (next < first + count) await callOnce(next++)
  }
  await Promise.all(Array.from({ length: 300 }, caller))
}

async function resources() {
  const { dispatcher, pool } = client
  const busy = dispatcher.runningCount + dispatcher.queuedCount + pool.connectionCount - pool.idleConnectionCount
  pool.evictAll()
  await sleep(500)
  globalThis.gc()
  await sleep(100)
  globalThis.gc()
  const active = process.getActiveResourcesInfo().filter((name) => /TCP|Timeout|FSReq/.test(name))
  // Compiled code grows by 1 to 3 MB as V8 sees fit, which would hide a leak or pass for one.
  const { code_and_metadata_size: code, bytecode_and_metadata_size: bytecode } = getHeapCodeStatistics()
  return { busy, active, files: readdirSync('/dev/fd').length, heap: process.memoryUsage().heapUsed - code - bytecode }
}

// A first run loads and compiles everything, so that what grows afterwards is a leak.
const WARM_UP = 2000
await runCalls(0, WARM_UP)
const before = await resources()
for (const name in tally) tally[name] = 0
await runCalls(WARM_UP, calls)
console.log(JSON.stringify({ before, after: await resources(), tally, faults: faults.slice(0, 10) }))
