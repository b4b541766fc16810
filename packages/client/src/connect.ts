import type { Chain, HttpResponse, Interceptor } from '@wirecall/core'
import type { ConnectionLease, ConnectionPool, ConnectionSettings } from '@wirecall/pool'
import { sendThrough } from './network-interceptors.js'

/** The last stage: finds a pooled connection, or makes one, and sends the request on it. */
export function connect(
  pool: ConnectionPool,
  settings: ConnectionSettings,
  networkInterceptors: readonly Interceptor[],
): Interceptor {
  function send(chain: Chain, lease: ConnectionLease): Promise<HttpResponse> {
    if (chain.cancellation.reason) lease.abandon()
    chain.cancellation.throwIfCanceled()
    return networkInterceptors.length === 0 ? lease.send(chain) : sendThrough(networkInterceptors, chain, lease)
  }

  return (chain) => {
    const lease = pool.acquire(settings, chain)
    return lease instanceof Promise ? lease.then((given) => send(chain, given)) : send(chain, lease)
  }
}
