import { type PromiseKind, promise } from '@wirecall/adapter-promise'
import type { CallAdapter, ReturnKind } from '@wirecall/core'
import { type Api, type BaseTemplate, ServiceFactory, type ServiceOptions } from '@wirecall/service'
import { type SharedOptions, toServiceOptions } from './shared-options.js'

/** What `createApi` takes: the options of a service, and those of an `HttpClient`. */
export interface ApiOptions<
  Kind extends ReturnKind = PromiseKind,
  Given extends string = never,
  Url extends string = string,
> extends SharedOptions<Given, Url> {
  /**
   * Decides what the methods return, such as `result` for methods that never reject.
   *
   * @default promise
   */
  readonly adapter?: CallAdapter<Kind>
}

/**
 * Makes a service callable. It reads and writes JSON, text and multipart bodies, and `converters` adds other formats.
 * The options of an `HttpClient` may be given here too.
 *
 * @example
 * ```ts
 * import { createApi, defineService, get, typed } from 'wirecall'
 *
 * const GitHub = defineService('GitHub', {
 *   listRepos: get('users/{user}/repos', { response: typed<{ name: string }[]>() }),
 * })
 * const github = createApi(GitHub, { baseUrl: 'https://api.github.com', timeouts: { call: 5000 } })
 * const repos = await github.listRepos({ path: { user: 'octocat' } })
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
