import { type PromiseKind, promise } from '@wirecall/adapter-promise'
import type { CallAdapter, ReturnKind } from '@wirecall/core'
import { type Api, type BaseTemplate, ServiceFactory, type ServiceOptions } from '@wirecall/service'
import { type SharedOptions, toServiceOptions } from './shared-options.js'

export interface ApiOptions<
  Kind extends ReturnKind = PromiseKind,
  Given extends string = never,
  Url extends string = string,
> extends SharedOptions<Given, Url> {
  /** `promise` by default. */
  readonly adapter?: CallAdapter<Kind>
}

/**
 * Makes a service callable, with JSON, text and multipart bodies ready. `converters` are asked before those. The
 * options of an `HttpClient` may be given here too.
 *
 * ```ts
 * const github = createApi(GitHub, { baseUrl: 'https://api.github.com', timeouts: { call: 5000 } })
 * ```
 */
export function createApi<
  Service extends object,
  Kind extends ReturnKind = PromiseKind,
  Given extends string = never,
  Url extends string = string,
>(service: Service, options: ApiOptions<Kind, Given, Url> = {}): Api<Service, Kind, Given, BaseTemplate<Url>> {
  const services = new ServiceFactory(toServiceOptions('createApi()', options, 'adapter') as ServiceOptions<Given, Url>)
  return services.create(service, options.adapter ?? (promise as CallAdapter as CallAdapter<Kind>))
}
