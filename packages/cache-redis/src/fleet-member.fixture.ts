import { HttpCache } from '@wirecall/cache'
import { HttpClient } from '@wirecall/client'
import { HttpRequest } from '@wirecall/core'
import { createClient } from 'redis'
import { redisStore } from './index.js'

// For each URL that it is sent, it answers with the response's cache status and text.
const redis = createClient({ url: process.argv[2] })
const cache = new HttpCache({ store: redisStore({ client: redis, timeout: 10_000 }), onError() {} })
const client = new HttpClient({ cache, proxy: false })
await redis.connect()

process.on('disconnect', () => process.exit())
process.on('message', async (url: string) => {
  const response = await client.newCall(new HttpRequest(url)).execute()
  const text = await response.body.text()
  await cache.flush()
  process.send?.(`${response.cacheStatus} ${text}`)
})
process.send?.('ready')
