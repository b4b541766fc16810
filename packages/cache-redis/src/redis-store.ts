import type { CacheStore } from '@wirecall/cache'
import { UsageError } from '@wirecall/core'
import { checkCount, checkDuration, checkOptions } from '@wirecall/core/internal'
import { Connection, type RedisClient } from './connection.js'
import { DELETE_ALL, decodeValue, encodeValue, entriesKey, GET, indexKey, indexPattern, PUT } from './redis-format.js'

export interface RedisStoreOptions {
  /** From `createClient()` of the `redis` package. Connecting and closing it are up to you. */
  readonly client: RedisClient
  /** What every key starts with. `wirecall:` by default. */
  readonly prefix?: string
  /** How many milliseconds an entry is kept after it was stored or validated. One day by default. */
  readonly ttl?: number
  /** The most milliseconds to wait for an answer from Redis. 250 by default. */
  readonly timeout?: number
  /** The longest body to store. 1 MiB by default. */
  readonly maxEntrySize?: number
}

const MOST_OWED = 10_000

/** A store that many processes share. While Redis is away or slow, calls use the network. */
export function redisStore(options: RedisStoreOptions): CacheStore {
  const { client, prefix, ttl, timeout, maxEntrySize } = toSettings(options)
  /** Invalidations that Redis has yet to get. */
  const owed = new Set<string>()
  const redis = new Connection(client, timeout, payOwed)
  let report = (_error: unknown) => {}
  const onError = (error: unknown) => report(error)

  async function deleteAll(index: string): Promise<void> {
    try {
      await redis.send('EVAL', DELETE_ALL, '1', index)
    } catch (error) {
      if (!redis.isUsable && owed.size < MOST_OWED) owed.add(index)
      throw error
    }
  }

  function payOwed(): void {
    if (!redis.isUsable) return
    const indexes = [...owed]
    owed.clear()
    for (const index of indexes) deleteAll(index).catch(onError)
  }

  async function* indexes(): AsyncIterable<string> {
    // SCAN may give a key twice.
    const seen = new Set<string>()
    let cursor = '0'
    do {
      const [next, keys] = await redis.send<[Buffer, Buffer[]]>(
        'SCAN',
        cursor,
        'MATCH',
        indexPattern(prefix),
        'COUNT',
        '500',
      )
      cursor = String(next)
      for (const key of keys.map(String)) {
        if (!seen.has(key)) yield key
        seen.add(key)
      }
    } while (cursor !== '0')
  }

  async function* values(): AsyncIterable<Buffer> {
    for await (const index of indexes()) {
      for (const key of await redis.send<Buffer[]>('ZRANGE', index, '0', '-1'))
        yield* await redis.send<Buffer[]>('HVALS', key)
    }
  }

  // Without a listener, a lost connection would end the process.
  client.on('error', onError)
  client.on('ready', payOwed)

  return {
    maxEntrySize,
    open(reportTo) {
      report = reportTo
    },
    async get(resource, owner) {
      const index = indexKey(prefix, resource)
      return (await redis.send<Buffer[]>('EVAL', GET, '2', index, entriesKey(index, owner))).map(decodeValue)
    },
    async put({ resource, owner, variant }, head, body) {
      if (!(body instanceof Uint8Array)) return
      const index = indexKey(prefix, resource)
      await redis.send(
        'EVAL',
        PUT,
        '2',
        index,
        entriesKey(index, owner),
        variant,
        encodeValue(variant, head, body),
        `${ttl}`,
      )
    },
    async delete({ resource, owner, variant }) {
      await redis.send('HDEL', entriesKey(indexKey(prefix, resource), owner), variant)
    },
    deleteResource: (resource) => deleteAll(indexKey(prefix, resource)),
    async clear() {
      for await (const index of indexes()) await deleteAll(index)
    },
    async *heads() {
      for await (const value of values()) yield decodeValue(value).head
    },
    async size() {
      let size = 0
      for await (const value of values()) size += value.length
      return size
    },
    async close() {
      client.off('error', onError)
      client.off('ready', payOwed)
    },
  }
}

function toSettings(options: RedisStoreOptions): Required<RedisStoreOptions> {
  checkOptions('redisStore()', options, ['client', 'prefix', 'ttl', 'timeout', 'maxEntrySize'])
  const { client, prefix = 'wirecall:', ttl = 86_400_000, timeout = 250, maxEntrySize = 1024 * 1024 } = options
  if (typeof client?.sendCommand !== 'function' || 'masters' in client || 'getSentinelNode' in client) {
    throw new UsageError('redisStore needs { client }, from createClient() of the redis package')
  }
  if (typeof prefix !== 'string') throw new UsageError('prefix must be a string')
  if (!Number.isSafeInteger(ttl) || ttl < 1)
    throw new UsageError('ttl must be a whole number of milliseconds, at least 1')
  checkDuration('timeout', checkCount('timeout', timeout, 1))
  return { client, prefix, ttl, timeout, maxEntrySize: checkCount('maxEntrySize', maxEntrySize) }
}
