import { createClient, createCluster, createSentinel } from 'redis'
import { type RedisClient, type RedisStoreOptions, redisStore } from './index.js'

redisStore({ client: createClient() })
redisStore({ client: createClient({ RESP: 2 }) })
redisStore({ client: createCluster({ rootNodes: [] }) })
redisStore({ client: createSentinel({ name: 'main', sentinelRootNodes: [] }) })
// @ts-expect-error A URL is not a client.
redisStore({ client: 'redis://127.0.0.1' })

declare const options: RedisStoreOptions
redisStore(options)
options.client satisfies RedisClient
