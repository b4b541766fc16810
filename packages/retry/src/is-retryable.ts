import { type HttpRequest, NetworkError, TimeoutError, type WirecallError } from '@wirecall/core'
import { IDEMPOTENCY_KEY } from './idempotency-key.js'
import { isCacheRefusal, type Outcome } from './outcome.js'

/** Whether another try might end better, and can do no harm. */
export function isRetryable(outcome: Outcome, statuses: readonly number[]): boolean {
  const { request, response, error } = outcome
  const isRepeatable = request.isIdempotent || Boolean(request.headers.get(IDEMPOTENCY_KEY))
  if (response) return isRepeatable && statuses.includes(response.status) && !isCacheRefusal(outcome)
  if (error instanceof NetworkError) {
    return !error.permanent && (isRepeatable || (error.unprocessed && isAbout(error, request)))
  }
  if (error instanceof TimeoutError) return isRepeatable || (error.timeout === 'connect' && isAbout(error, request))
  return false
}

// After a redirect, the request that never left is a later one: the POST itself was delivered.
function isAbout(error: WirecallError, request: HttpRequest): boolean {
  // Without the query, to which a later interceptor may have added a key.
  const resource = (url: string | undefined) => url?.split('?', 1)[0]
  return error.method === request.method && resource(error.url) === resource(request.redactedUrl)
}
