import { HttpRequest, HttpResponse } from '@wirecall/core'
import { InterceptorCall } from '@wirecall/core/internal'

/** Calls that `answer` answers with a status, without a socket: for tests that move the clock by hand. */
export function engine(interceptors, answer = (_chain) => 200) {
  const last = async (chain) => new HttpResponse({ request: chain.request, status: await answer(chain) })
  return (url = 'http://a.test/', init = {}) =>
    new InterceptorCall({ stages: [...interceptors, last], timeouts: {} }, new HttpRequest(url, init)).execute()
}
