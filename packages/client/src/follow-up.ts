import {
  type Authenticator,
  type Chain,
  type HttpRequest,
  type HttpResponse,
  type Interceptor,
  LimitError,
  UsageError,
  WirecallError,
} from '@wirecall/core'
import { isRedirect } from '@wirecall/core/internal'
import { type ConnectionSettings, wasCrowdedOut } from '@wirecall/pool'
import { Bridge } from './bridge.js'
import type { HttpClientOptions } from './options.js'
import { isSameAudience, redirect } from './redirect.js'
import { asksForResend, mayResendAfterFailure } from './resend.js'

const MAX_FOLLOW_UPS = 20

/** Follows redirects, answers challenges, and sends again what is safe to send again. Each try crosses the bridge. */
export function followUp(options: HttpClientOptions, settings: ConnectionSettings): Interceptor {
  const bridge = new Bridge(options, settings.clientIdentity)

  async function nextRequest(chain: Chain, request: HttpRequest, response: HttpResponse) {
    const { status } = response
    if (isRedirect(status)) return redirect(request, response, options)
    if (request.body?.isSpent) return undefined
    if (status === 401 && options.authenticator && isSameAudience(chain.request.url, request.url)) {
      return authenticate(options.authenticator, response, chain)
    }
    if (status === 407 && options.proxyAuthenticator && settings.mayForward(request)) {
      return authenticate(options.proxyAuthenticator, response, chain)
    }
    return asksForResend(response) && !wasRepeated(response) ? request : undefined
  }

  async function follow(chain: Chain, first: Promise<HttpResponse>): Promise<HttpResponse> {
    let sent: Promise<HttpResponse> | undefined = first
    let { request } = chain
    let priorResponse: HttpResponse | undefined
    let failures: unknown[] | undefined
    for (let followUps = 0; ; followUps++) {
      let response: HttpResponse
      try {
        response = bridge.receive(await (sent ?? bridge.send(chain, request)), request)
      } catch (error) {
        // A server that serves others makes progress, however many connections it takes to reach this call.
        if (wasCrowdedOut(error)) followUps--
        if (followUps >= MAX_FOLLOW_UPS || !mayResendAfterFailure(request, error, failures)) {
          if (failures && error instanceof WirecallError) error.earlier.unshift(...failures)
          throw error
        }
        failures = [...(failures ?? []), error].slice(-MAX_FOLLOW_UPS)
        chain.emit?.('followUp', request, undefined)
        continue
      } finally {
        sent = undefined
      }
      if (priorResponse) response = response.with({ priorResponse })
      if (response.status < 300) return response

      const next = await nextRequest(chain, request, response).catch((error: unknown) => {
        response.close()
        throw error
      })
      if (!next) return response
      response.close()
      if (followUps >= MAX_FOLLOW_UPS) throw tooManyFollowUps(chain.request, response)
      priorResponse = response.withoutBody()
      request = next
      chain.emit?.('followUp', request, priorResponse)
    }
  }

  // Nearly every call ends with its first exchange, and so needs no loop.
  return (chain) => {
    const first = bridge.send(chain, chain.request)
    return first.then(
      (response) => (response.status < 300 ? bridge.receive(response, chain.request) : follow(chain, first)),
      () => follow(chain, first),
    )
  }
}

async function authenticate(authenticator: Authenticator, response: HttpResponse, { cancellation, request }: Chain) {
  const next = await cancellation.race(Promise.resolve(authenticator(response, { cancellation })))
  if (!next || typeof next.target === 'string') return next
  throw new UsageError('an authenticator must return an HttpRequest, or undefined to give up', { request })
}

function wasRepeated(response: HttpResponse): boolean {
  for (let prior = response.priorResponse; prior; prior = prior.priorResponse) {
    if (prior.status === response.status) return true
  }
  return false
}

function tooManyFollowUps(request: HttpRequest, last: HttpResponse): LimitError {
  const advice = last.status < 400 ? 'The redirects may form a loop' : 'Make the authenticator give up after a refusal'
  const problem = `still ${last.status} from ${last.request.redactedUrl} after ${MAX_FOLLOW_UPS} follow-ups. ${advice}`
  return new LimitError(problem, { code: 'TOO_MANY_FOLLOW_UPS', request })
}
