import { type HttpRequest, type HttpResponse, NetworkError } from '@wirecall/core'

/** Whether an exchange that failed may be made again without anyone being told. */
export function mayResendAfterFailure(request: HttpRequest, error: unknown): boolean {
  if (!(error instanceof NetworkError) || error.permanent || request.body?.isSpent) return false
  // In any earlier phase, every route has already been tried.
  if (error.phase !== 'sending' && error.phase !== 'waiting') return false
  return error.unprocessed || (error.code === 'STALE_CONNECTION' && request.isIdempotent)
}

/** Whether the server has asked for the same request again, now: by a 408, or a 503 with `Retry-After: 0`. */
export function asksForResend({ status, headers }: HttpResponse): boolean {
  const retryAfter = headers.get('retry-after')
  return status === 408 ? retryAfter === undefined || retryAfter === '0' : status === 503 && retryAfter === '0'
}
