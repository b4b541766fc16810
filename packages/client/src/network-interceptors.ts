import { type Connection, checkInterceptors, type Interceptor, UsageError } from '@wirecall/core'
import type { ConnectionLease } from '@wirecall/pool'

/** The origin of each connection whose request is still to be sent. */
const unsent = new WeakMap<Connection, string>()

const ONCE = 'a network interceptor must proceed exactly once. To answer or retry, use an application interceptor'

/** The user's network interceptors, between two stages that hold them to their rules and tidy up after them. */
export function networkStages(interceptors: readonly Interceptor[] | undefined): Interceptor[] {
  const checked = checkInterceptors('networkInterceptors', interceptors)
  return checked.length === 0 ? [] : [before, ...checked, after]
}

const before: Interceptor = async (chain) => {
  const { request, cancellation } = chain
  const lease = chain.connection as ConnectionLease
  unsent.set(lease, request.origin)
  try {
    // Raced, so that an interceptor that hangs cannot keep the connection and the slot after a cancel.
    const response = await cancellation.race(chain.proceed(request))
    if (unsent.has(lease)) throw new UsageError(ONCE, { request })
    return response
  } catch (error) {
    unsent.delete(lease)
    lease.abandon()
    throw error
  }
}

const after: Interceptor = (chain) => {
  const { request } = chain
  const connection = chain.connection as Connection
  const origin = unsent.get(connection)
  if (origin === undefined) throw new UsageError(ONCE, { request })
  if (origin !== request.origin) {
    throw new UsageError(`a network interceptor must keep to ${origin}, to which the connection leads`, { request })
  }
  unsent.delete(connection)
  return chain.proceed(request)
}
