import { ConnectionPool, createApi, defineService, get, HttpClient, typed } from 'wirecall'
import type { User } from './payload.js'

export interface QueueSample {
  readonly microseconds: number
  readonly bytes: number
}

const HOSTS = 1000
const { port } = new URL(process.argv[2] as string)
const Users = defineService('Users', { find: get('users/{id}', { response: typed<User>() }) })
// Room for a connection to each host, so that this measures the queue and not the making of connections.
const client = new HttpClient({
  dns: () => ['127.0.0.1'],
  proxy: false,
  pool: new ConnectionPool({ maxIdleConnections: 2 * HOSTS }),
})
const apis = Array.from({ length: HOSTS }, (_, host) =>
  createApi(Users, { baseUrl: `http://host-${host}.test:${port}`, client }),
)

function heapAfterCollection(): number {
  globalThis.gc?.()
  return process.memoryUsage().heapUsed
}

async function queue(count: number): Promise<QueueSample> {
  const heapBefore = heapAfterCollection()
  const start = performance.now()
  const calls = Array.from({ length: count }, async (_, id) => {
    if ((await apis[id % HOSTS]?.find({ path: { id } }))?.id !== id) throw new Error(`call ${id} got a wrong response`)
  })
  const queuedAt = performance.now()
  const bytes = (heapAfterCollection() - heapBefore) / count
  const resumedAt = performance.now()
  await Promise.all(calls)
  return { microseconds: ((performance.now() - resumedAt + queuedAt - start) * 1000) / count, bytes }
}

process.on('message', async (count: number) => process.send?.(await queue(count)))
process.on('disconnect', () => process.exit())
process.send?.('ready')
