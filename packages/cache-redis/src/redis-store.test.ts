import fc from 'fast-check'
import { createClient, createCluster } from 'redis'
import { expect } from 'vitest'
import { FRESH, test } from '../../cache/src/cache.fixture.js'
import { redisStore } from './index.js'
import { decodeValue } from './redis-format.js'

const unconnected = () => createClient({ url: 'redis://127.0.0.1:1' })

test('calls work before the client has connected', async ({ server, setUp }) => {
  server.enqueue({ headers: FRESH, body: 'A' })
  const { get, errors } = setUp({ store: redisStore({ client: unconnected() }) })

  expect(await get()).toBe('miss A')
  expect(errors[0]).toMatchObject({ code: 'REDIS_UNAVAILABLE' })
})

test.for([
  [{ client: undefined }, 'from createClient()'],
  [{ client: createCluster({ rootNodes: [{ url: 'redis://127.0.0.1:1' }] }) }, 'from createClient()'],
  [{ url: 'redis://127.0.0.1:1' }, 'url'],
  [{ ttl: Infinity }, 'ttl must be'],
  [{ timeout: 0 }, 'timeout must be'],
  [{ prefix: 1 }, 'prefix must be'],
])('bad options are refused: %$', ([options, message]) => {
  const create = () => redisStore({ client: unconnected(), ...options })

  expect(create).toThrow(expect.objectContaining({ kind: 'usage', message: expect.stringContaining(message) }))
})

test('a random value splits into parts that fit inside it', () => {
  const property = fc.property(fc.uint8Array({ maxLength: 400, size: 'max' }), (bytes) => {
    const { variant, head, body } = decodeValue(Buffer.from(bytes))
    expect(variant.length + head.length + body.length).toBe(Math.max(0, bytes.length - 5))
  })
  fc.assert(property, { seed: 4, numRuns: 2000 })
})
