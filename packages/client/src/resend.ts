import { type HttpRequest, type HttpResponse, NetworkError } from '@wirecall/core'
import { wasCrowdedOut } from '@wirecall/pool'

/** Whether an exchange that failed may be made again without anyone being told. `earlier` are the call's failures so far. */
export function mayResendAfterFailure(request: HttpRequest, error: unknown, earlier: readonly unknown[] = []): boolean {
  if (!(error instanceof NetworkError) || error.permanent || request.body?.isSpent) return false
  // In any earlier phase, every route has already been tried.
  if (error.phase !== 'sending' && error.phase !== 'waiting') return false
  // A server that ends a second connection with an error means it.
  if (isGoaway(error) && !wasCrowdedOut(error) && earlier.some(isGoaway)) return false
  if (error.unprocessed) return true
  return request.isIdempotent && (error.code === 'STALE_CONNECTION' || error.code === 'HTTP_1_1_REQUIRED')
}

function isGoaway(error: unknown): boolean {
  return error instanceof NetworkError && error.code === 'GOAWAY'
}

/** Whether the server has asked for the same request again, now: by a 408, or a 503 with `Retry-After: 0`. */
export function asksForResend({ status, headers }: HttpResponse): boolean {
  const retryAfter = headers.get('retry-after')
  return status === 408 ? retryAfter === undefined || retryAfter === '0' : status === 503 && retryAfter === '0'
}
