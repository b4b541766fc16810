import { HttpClient, HttpRequest } from 'wirecall'
import { diskStore, HttpCache } from 'wirecall/cache'
import type { Stage } from './stage.js'

/** Fetches each URL twice, to show what the pool and the cache save the second time. */
export async function fetchTwice(stage: Stage, cacheDirectory: string, urls: readonly string[]): Promise<void> {
  const requests = urls.map((url) => new HttpRequest(url))
  const cache = new HttpCache({ store: diskStore({ directory: cacheDirectory, maxSize: 100 * 1024 * 1024 }) })
  const client = new HttpClient({ cache, eventListener: stage.eventListener, timeouts: { call: 60_000 } })
  stage.onClose(async () => {
    client.dispatcher.cancelAll()
    await client.close()
    await cache.close()
  })

  async function fetchOnce(request: HttpRequest): Promise<string> {
    const { status, protocol, body } = await client.newCall(request).execute()
    let size = 0
    for await (const chunk of body) size += chunk.length
    await cache.flush()
    return `${status}, ${size} bytes, ${protocol}`
  }

  for (const request of requests) {
    await stage.step(request.redactedUrl, async () => `${await fetchOnce(request)}; then ${await fetchOnce(request)}`)
  }
}
