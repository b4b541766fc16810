import type { Chain, HttpResponse, Interceptor } from '@wirecall/core'
import type { ConnectionLease, ConnectionPool, ConnectionSettings } from '@wirecall/pool'

/** Finds a pooled connection, or makes one. */
export function connect(pool: ConnectionPool, settings: ConnectionSettings): Interceptor {
  return (chain) => {
    const lease = pool.acquire(settings, chain)
    return lease instanceof Promise ? lease.then((given) => proceed(chain, given)) : proceed(chain, lease)
  }
}

function proceed(chain: Chain, lease: ConnectionLease): Promise<HttpResponse> {
  if (chain.cancellation.reason) lease.abandon()
  return chain.withConnection(lease).proceed(chain.request)
}

/** The last stage: writes the request and reads the response. */
export const exchange: Interceptor = (chain) => (chain.connection as ConnectionLease).send(chain)
