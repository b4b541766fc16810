import { bodyOf, type DeclaredType, type HttpRequest, type HttpResponse, typed, UsageError } from '@wirecall/core'
import { holdOpen, withCallerStack } from '@wirecall/core/internal'
import { refuseMore } from './argument-checker.js'
import type { Lenient } from './declare/api.js'
import type { RequestOptions } from './declare/request-options.js'
import { ONE_LINE_NAME, OneLineCalls } from './one-line-calls.js'
import { type BodyMethods, PARSED, ReceivedResponse } from './received-response.js'
import { naming, withHandle } from './service-call.js'
import { extendOptions, type ServiceOptions, serviceSettings } from './service-options.js'

/** A call under way. Await it for the response, or call one of its methods for the body alone. */
export interface PendingResponse extends Promise<ReceivedResponse>, BodyMethods {}

/** Starts a call. */
export type RequestVerb = (url: string | URL, options?: Lenient<RequestOptions>) => PendingResponse

/** Makes calls without a declaration. `Options` is what `with` takes. */
export interface RequestFunction<Options = Partial<ServiceOptions<string>>> extends RequestVerb {
  /** Sends a GET, as calling `request` itself does. */
  readonly get: RequestVerb
  /** Sends a HEAD, whose response has a status and headers but no body. */
  readonly head: RequestVerb
  /** Sends a POST. Give its body as `json`, `form`, `multipart` or `body`. */
  readonly post: RequestVerb
  /** Sends a PUT. Give its body as `json`, `form`, `multipart` or `body`. */
  readonly put: RequestVerb
  /** Sends a PATCH. Give its body as `json`, `form`, `multipart` or `body`. */
  readonly patch: RequestVerb
  /** Sends a DELETE, which may have a body. */
  readonly delete: RequestVerb
  /**
   * Another `request`, with these options too. With a `baseUrl`, its headers and query go only to that origin.
   *
   * @example
   * ```ts
   * import { request } from 'wirecall'
   *
   * const shop = request.with({ baseUrl: 'https://shop.example.com', headers: { 'x-api-key': 'my-key' } })
   * await shop.delete('carts/7')
   * ```
   */
  with(options: Options & Pick<RequestOptions, 'throwHttpErrors'>): RequestFunction<Options>
}

type Throws = NonNullable<RequestOptions['throwHttpErrors']>

const NO_OPTIONS: RequestOptions = {}

/**
 * Makes a `request` function on any client. `prepare` turns what `with` was given into the options of a service. It is
 * first asked, with no options, at the first call. `withClient` is what the `with` that named the `client` was given.
 *
 * @example
 * ```ts
 * import { createRequest, HttpClient, jsonConverter } from 'wirecall'
 *
 * const client = new HttpClient()
 * const request = createRequest((options) => ({ client, converters: [jsonConverter()], ...options }))
 * ```
 */
export function createRequest<Options extends object = Partial<ServiceOptions<string>>>(
  prepare: (options: Options, withClient: Partial<Options>) => ServiceOptions<string>,
): RequestFunction<Options> {
  function create(
    options: Options,
    withClient: Partial<Options>,
    throwsByDefault: Throws,
    ready?: OneLineCalls,
  ): RequestFunction<Options> {
    let calls = ready
    const getCalls = () => {
      calls ??= new OneLineCalls(serviceSettings(prepare(options, withClient)))
      return calls
    }
    const verb = (method?: string): RequestVerb =>
      withHandle(
        (url: string | URL, own: RequestOptions = NO_OPTIONS, extra?: unknown) =>
          start(getCalls(), method, url, own, throwsByDefault, extra),
        { name: ONE_LINE_NAME, endpoint: () => getCalls().jsonEndpoint(method) },
      )
    return Object.assign(verb(), {
      get: verb('GET'),
      head: verb('HEAD'),
      post: verb('POST'),
      put: verb('PUT'),
      patch: verb('PATCH'),
      delete: verb('DELETE'),
      with(given: Options & Pick<RequestOptions, 'throwHttpErrors'>) {
        if (typeof given !== 'object' || !given) throw new UsageError('request.with() takes an object of options')
        const { throwHttpErrors = throwsByDefault, ...changes } = given
        const merged = extendOptions(options, changes as Options)
        const beside = 'client' in changes ? (changes as Options) : withClient
        return create(merged, beside, throwHttpErrors, new OneLineCalls(serviceSettings(prepare(merged, beside))))
      },
    })
  }
  return create({} as Options, {}, true)
}

function start(
  calls: OneLineCalls,
  verb: string | undefined,
  url: unknown,
  options: RequestOptions,
  throwsByDefault: Throws,
  extra: unknown,
): PendingResponse {
  // What the caller has asked of the body so far.
  let type: DeclaredType | undefined
  let isStreamed = false

  async function send(): Promise<ReceivedResponse> {
    let request: HttpRequest | undefined
    let response: HttpResponse | undefined
    const release = holdOpen(calls.client, (one) => one === request)
    try {
      if (extra) refuseMore(extra)
      request = calls.build(verb, url, options)
      const throws = options.throwHttpErrors ?? throwsByDefault
      // The request is built by now, so the caller may change its options. This lets `.json()` choose the `Accept`.
      await undefined
      if (type) request = calls.accepting(request, type)
      response = await calls.client.newCall(request).execute()
      const { ok, status, body } = response
      if (!ok && (typeof throws === 'function' ? throws(status) : throws)) bodyOf(await calls.readFailure(response))
      release()
      return new ReceivedResponse(response, body.buffered ?? (isStreamed ? undefined : await body.bytes()), calls)
    } catch (error) {
      release()
      response?.close()
      throw request ? withCallerStack(error) : naming(ONE_LINE_NAME, error)
    }
  }

  // A real promise, so that an error's stack leads back to whoever awaits it.
  const pending = send() as PendingResponse
  pending.json = (schema: DeclaredType = typed()) => {
    type = schema
    return pending.then((response) => ReceivedResponse.readJson(response, schema))
  }
  pending.parsed = <T>() => pending.json(PARSED) as Promise<T>
  pending.text = async () => await (await pending).text()
  pending.bytes = async () => await (await pending).bytes()
  pending.stream = async () => {
    isStreamed = true
    return await (await pending).stream()
  }
  return pending
}
