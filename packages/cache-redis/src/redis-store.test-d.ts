import { createClient } from 'redis'
import { redisStore } from './index.js'

redisStore({ client: createClient() })
redisStore({ client: createClient({ RESP: 2 }) })
// @ts-expect-error A URL is not a client.
redisStore({ client: 'redis://127.0.0.1' })
