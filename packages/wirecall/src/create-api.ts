import { type PromiseKind, promise } from '@wirecall/adapter-promise'
import { HttpClient, type HttpClientOptions } from '@wirecall/client'
import { jsonConverter } from '@wirecall/converter-json'
import { multipartConverter } from '@wirecall/converter-multipart'
import { textConverter } from '@wirecall/converter-text'
import { type CallAdapter, type CallFactory, type ReturnKind, UsageError } from '@wirecall/core'
import { type Api, ServiceFactory, type ServiceOptions } from '@wirecall/service'

export interface ApiOptions<Kind extends ReturnKind = PromiseKind, Given extends string = never>
  extends Omit<ServiceOptions<Given>, 'client'>,
    HttpClientOptions {
  /** By default, a client whose connections and limits every such API in the process shares. */
  readonly client?: CallFactory
  /** `promise` by default. */
  readonly adapter?: CallAdapter<Kind>
}

// Shared, so that an API made for each incoming request still reuses connections.
let sharedClient: HttpClient | undefined

/**
 * Makes a service callable, with JSON, text and multipart bodies ready. `converters` are asked before those. The
 * options of an `HttpClient` may be given here too.
 *
 * ```ts
 * const github = createApi(GitHub, { baseUrl: 'https://api.github.com', timeouts: { call: 5000 } })
 * ```
 */
export function createApi<Service extends object, Kind extends ReturnKind = PromiseKind, Given extends string = never>(
  service: Service,
  options: ApiOptions<Kind, Given>,
): Api<Service, Kind, Given> {
  if (typeof options !== 'object' || !options) throw new UsageError('createApi() takes a service, then { baseUrl }')
  const { client, adapter, converters = [], ...others } = options
  const { baseUrl, adapters, defaults, arrayStyle, callbackExecutor, validateEagerly, maxErrorBodyBytes, ...ofClient } =
    others
  const services = new ServiceFactory<Given>({
    baseUrl,
    client: chooseClient(client, ofClient),
    converters: [...converters, textConverter(), multipartConverter(), jsonConverter()],
    adapters,
    defaults,
    arrayStyle,
    callbackExecutor,
    validateEagerly,
    maxErrorBodyBytes,
  })
  return services.create(service, adapter ?? (promise as CallAdapter as CallAdapter<Kind>))
}

function chooseClient(given: CallFactory | undefined, options: HttpClientOptions): CallFactory {
  if (!given) sharedClient ??= new HttpClient()
  const client = (given ?? sharedClient) as HttpClient
  const [name] = Object.entries(options).find(([, value]) => value !== undefined) ?? []
  if (name === undefined) return client
  if (typeof client.with === 'function') return client.with(options)
  throw new UsageError(`"${name}" is not an option of a service, and this client is not an HttpClient. Set it there`)
}
