import { challenged } from '../call/call-run.js'
import type { Chain, Interceptor } from '../call/interceptor.js'
import type { Authenticator } from '../contracts/hooks.js'
import { LimitError, UsageError, WirecallError } from '../errors.js'
import { HAS_PROCESS } from '../host.js'
import { Tries } from '../message/backoff.js'
import type { HttpRequest } from '../message/request.js'
import { closingOnError, type HttpResponse } from '../message/response.js'
import { bridge } from './bridge.js'
import type { EngineOptions, Network } from './options.js'
import { isRedirect, isSameAudience, redirect } from './redirect.js'

const MAX_FOLLOW_UPS = 20

/** Follows redirects, answers challenges, and sends again what is safe to send again. Each try crosses the bridge. */
export function followUp(options: EngineOptions, network: Network): Interceptor {
  const { send, receive } = bridge(options, network)

  async function nextRequest(chain: Chain, request: HttpRequest, response: HttpResponse) {
    const { status } = response
    if (isRedirect(status)) return redirect(request, response, options)
    if (status === 401) {
      challenged.add(chain.call)
      chain.cancellation.phase = 'reading'
    }
    if (request.body?.isSpent) return undefined
    if (status === 401 && options.authenticator && isSameAudience(chain.request.url, request.url)) {
      return authenticate(options.authenticator, response, chain)
    }
    const forProxy = HAS_PROCESS && status === 407 && network.proxyAuthenticator?.(request)
    if (forProxy) return authenticate(forProxy, response, chain)
    const tries = request.tag(Tries)
    if (!asksForResend(response) || wasRepeated(response) || tries?.repeats) return undefined
    if (tries) tries.repeats++
    return request
  }

  async function follow(chain: Chain, first: Promise<HttpResponse>): Promise<HttpResponse> {
    let sent: Promise<HttpResponse> | undefined = first
    let { request } = chain
    let priorResponse: HttpResponse | undefined
    let failures: unknown[] = []
    const maxRedirects = request.maxRedirects ?? options.maxRedirects
    for (let followUps = 0, redirects = 0; ; ) {
      let response: HttpResponse
      try {
        response = receive(await (sent ?? send(chain, request)), request)
      } catch (error) {
        if (!HAS_PROCESS || !network.costOfResend) throw error
        followUps += network.costOfResend(request, error, failures)
        if (followUps > MAX_FOLLOW_UPS) {
          if (error instanceof WirecallError) error.earlier.unshift(...failures)
          throw error
        }
        failures = [...failures, error].slice(-MAX_FOLLOW_UPS)
        chain.emit?.('followUp', request, undefined)
        continue
      } finally {
        sent = undefined
      }
      if (priorResponse) response = response.with({ priorResponse })
      if (response.status < 300) return response

      const next = await closingOnError(response, () => nextRequest(chain, request, response))
      if (!next) return response
      response.close()
      if (maxRedirects !== undefined && isRedirect(response.status)) {
        if (++redirects > maxRedirects) throw tooManyFollowUps(chain.request, response, maxRedirects)
      } else if (++followUps > MAX_FOLLOW_UPS) throw tooManyFollowUps(chain.request, response, MAX_FOLLOW_UPS)
      priorResponse = response.withoutBody()
      request = next
      chain.emit?.('followUp', request, priorResponse)
    }
  }

  // Nearly every call ends with its first exchange, and so needs no loop.
  return (chain) => {
    const first = send(chain, chain.request)
    return first.then(
      (response) => (response.status < 300 ? receive(response, chain.request) : follow(chain, first)),
      () => follow(chain, first),
    )
  }
}

async function authenticate(authenticator: Authenticator, response: HttpResponse, { cancellation, request }: Chain) {
  const next = await cancellation.race(Promise.resolve(authenticator(response, { cancellation })))
  if (!next || typeof next.target === 'string') return next
  throw new UsageError('an authenticator must return an HttpRequest, or undefined to give up', { request })
}

/** Whether the server has asked for the same request again, now: by a 408, or a 503 with `Retry-After: 0`. */
function asksForResend({ status, headers }: HttpResponse): boolean {
  const retryAfter = headers.get('retry-after')
  return status === 408 ? retryAfter === undefined || retryAfter === '0' : status === 503 && retryAfter === '0'
}

function wasRepeated(response: HttpResponse): boolean {
  for (let prior = response.priorResponse; prior; prior = prior.priorResponse) {
    if (prior.status === response.status) return true
  }
  return false
}

function tooManyFollowUps(request: HttpRequest, last: HttpResponse, most: number): LimitError {
  const advice =
    last.status < 400
      ? 'The redirects may form a loop. If not, raise maxRedirects'
      : 'Make the authenticator give up after a refusal'
  const problem = `still ${last.status} from ${last.request.redactedUrl} after ${most} follow-ups. ${advice}`
  return new LimitError(problem, { code: 'TOO_MANY_FOLLOW_UPS', request })
}
