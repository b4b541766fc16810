import type { HttpRequest, HttpResponse } from '@wirecall/core'

/** How a request ended: with a `response`, or else with an `error`. */
export interface Outcome {
  /** The request as this interceptor passed it on. */
  readonly request: HttpRequest
  /** The response, whatever its status. It is `undefined` if the request failed. */
  readonly response: HttpResponse | undefined
  /** What the request failed with. It is `undefined` if there is a response. */
  readonly error: unknown
}

export function outcomeOf(request: HttpRequest, work: Promise<HttpResponse>): Promise<Outcome> {
  return work.then(
    (response) => ({ request, response, error: undefined }),
    (error: unknown) => ({ request, response: undefined, error }),
  )
}

/** Whether the cache made up a 504 because the caller forbade the network. It says nothing about the server. */
export function isCacheRefusal({ request, response }: Outcome): boolean {
  return response?.status === 504 && /only-if-cached/i.test(request.headers.get('cache-control') ?? '')
}
