import { Failure } from '../wire/failure.js'
import type { Carrier } from './carrier.js'

/** How far an exchange had come when it failed. */
interface Progress {
  readonly wasSent: boolean
  readonly hasReply: boolean
}

/** Adds what decides whether the request may be sent again: whether it was processed, and met a dead idle connection. */
export function judgeFailure(failure: Failure, { wasSent, hasReply }: Progress, carrier: Carrier): Failure {
  const unprocessed = failure.details.unprocessed || !wasSent
  const isStale = !failure.details.permanent && !hasReply && carrier.checkStale()
  return Failure.from(failure, isStale && !unprocessed ? { code: 'STALE_CONNECTION' } : { unprocessed })
}

export function tooManyInterimResponses(limit: number): Failure {
  const problem = `the server sent more than ${limit} interim responses`
  return new Failure(problem, { code: 'TOO_MANY_INTERIM_RESPONSES', isLimit: true, permanent: true })
}

export function misdirected(): Failure {
  const problem = 'the server does not serve this host on a shared connection'
  return new Failure(problem, { code: 'MISDIRECTED', unprocessed: true })
}

export function malformedHeader(): Failure {
  return new Failure('the response has a malformed header', { code: 'PROTOCOL_ERROR', permanent: true })
}
