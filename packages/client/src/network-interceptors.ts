import { type Chain, type HttpResponse, type Interceptor, UsageError } from '@wirecall/core'
import type { ConnectionLease } from '@wirecall/pool'

const ONCE = 'a network interceptor must proceed exactly once. To answer or retry, use an application interceptor'

/** Sends on `lease` by way of the user's network interceptors, holds them to their rules, and tidies up after them. */
export async function sendThrough(
  interceptors: readonly Interceptor[],
  chain: Chain,
  lease: ConnectionLease,
): Promise<HttpResponse> {
  const { request, cancellation } = chain
  let maySend = true

  const send: Interceptor = (last) => {
    if (!maySend) throw new UsageError(ONCE, { request: last.request })
    if (last.request.origin !== request.origin) {
      const problem = `a network interceptor must keep to ${request.origin}, to which the connection leads`
      throw new UsageError(problem, { request: last.request })
    }
    maySend = false
    return lease.send(last)
  }

  try {
    // Raced, so that an interceptor that hangs cannot keep the connection and the slot after a cancel.
    const response = await cancellation.race(chain.withConnection(lease, [...interceptors, send]).proceed(request))
    if (maySend) throw new UsageError(ONCE, { request })
    return response
  } catch (error) {
    maySend = false
    lease.abandon()
    throw error
  }
}
