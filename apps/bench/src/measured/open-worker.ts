import { diskStore, HttpCache } from '@wirecall/cache'
import { request } from 'wirecall'
import { OPENED_ENTRIES } from './payload.js'

/** One opening of a large disk cache, in milliseconds. */
export interface OpenSample {
  readonly untilOpen: number
  readonly longestStall: number
}

const { origin, directory } = JSON.parse(process.argv[2] as string)
const newCache = () => new HttpCache({ store: diskStore({ directory, maxSize: 2 ** 30 }) })

async function fill(): Promise<void> {
  const cache = newCache()
  const api = request.with({ baseUrl: origin, cache })
  for (let first = 0; first < OPENED_ENTRIES; first += 100) {
    await Promise.all(Array.from({ length: 100 }, (_, index) => api(`cached/${first + index}`)))
    await cache.flush()
  }
  await cache.close()
}

async function open(): Promise<OpenSample> {
  const start = performance.now()
  let [lastTurn, longestStall] = [start, 0]
  const noteTurn = () => {
    longestStall = Math.max(longestStall, performance.now() - lastTurn)
    lastTurn = performance.now()
  }
  const watch = setInterval(noteTurn, 1)
  const cache = newCache()
  const size = await cache.size()
  noteTurn()
  clearInterval(watch)
  await cache.close()
  if (size < OPENED_ENTRIES * 800) throw new Error(`the cache holds only ${size} bytes`)
  return { untilOpen: lastTurn - start, longestStall }
}

process.on('message', async (asked) => process.send?.((await (asked === 'fill' ? fill() : open())) ?? 'filled'))
process.on('disconnect', () => process.exit())
process.send?.('ready')
