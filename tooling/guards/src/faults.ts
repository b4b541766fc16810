import type { Fault } from './fault.js'
import { BODIES } from './faults/bodies.js'
import { CACHE } from './faults/cache.js'
import { CONNECTIONS } from './faults/connections.js'
import { PROXIES } from './faults/proxies.js'
import { REDIRECTS } from './faults/redirects.js'
import { REQUESTS } from './faults/requests.js'
import { TIME } from './faults/time.js'
import { USER_CODE } from './faults/user-code.js'

export const FAULTS: readonly Fault[] = [
  REDIRECTS,
  REQUESTS,
  CONNECTIONS,
  TIME,
  USER_CODE,
  BODIES,
  PROXIES,
  CACHE,
].flat()
