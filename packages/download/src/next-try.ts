import { HttpError, NetworkError, TimeoutError } from '@wirecall/core'
import { PASSING_STATUSES, parseRetryAfter } from '@wirecall/core/internal'

const MAX_DELAY = 10_000
const MAX_RETRY_AFTER = 60_000

/** The wait after `error`, when the last `stalls` tries brought nothing; `undefined` if another try would not help. */
export function delayAfter(error: unknown, stalls: number, baseDelay: number): number | undefined {
  const ceiling = stalls === 0 ? 0 : Math.min(baseDelay * 2 ** Math.min(stalls - 1, 32), MAX_DELAY)
  const delay = ceiling * (0.5 + Math.random() / 2)
  if (error instanceof HttpError) {
    const asked = parseRetryAfter(error.headers) ?? 0
    return PASSING_STATUSES.includes(error.status) && asked <= MAX_RETRY_AFTER ? Math.max(asked, delay) : undefined
  }
  return error instanceof TimeoutError || (error instanceof NetworkError && !error.permanent) ? delay : undefined
}
