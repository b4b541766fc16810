import {
  bodyOf,
  type CallAdapter,
  type CallAdapterFactory,
  type CallFactory,
  type ConverterFactory,
  type EndpointInfo,
  type Executor,
  type ReturnKind,
  UsageError,
} from '@wirecall/core'
import { checkCount, checkOptions } from '@wirecall/core/internal'
import type { Api, BodyKind, CallKind } from './api.js'
import type { Arguments } from './argument-checker.js'
import { type BaseUrlInit, baseUrlSource } from './base-url.js'
import { builtInConverters } from './built-in-converters.js'
import { checkArrayStyle, checkDeclaration } from './check-declaration.js'
import { converterContext } from './converter-context.js'
import type { ArrayStyle, Endpoint } from './declaration.js'
import { serviceName } from './define-service.js'
import { type Defaults, type RequestSettings, requestBuilder } from './request-builder.js'
import { DEFAULT_MAX_ERROR_BODY_BYTES, ResponseReader } from './response-reader.js'
import { type EndpointCodec, naming, ServiceCall } from './service-call.js'

export interface ServiceOptions<Given extends string = never> {
  /** Paths join under it, with or without its last `/`. A function is asked for each request. */
  readonly baseUrl: BaseUrlInit
  /** An `HttpClient`, or any other `CallFactory`. */
  readonly client: CallFactory
  /** Asked in order, after the built-in ones. */
  readonly converters?: readonly ConverterFactory[]
  /** Asked in order, before the adapter that `create` or an endpoint names. */
  readonly adapters?: readonly CallAdapterFactory[]
  /** A function is asked for each request. */
  readonly defaults?: Defaults<Given> | (() => Defaults<Given>)
  /** For endpoints that set none. `repeat` by default. */
  readonly arrayStyle?: ArrayStyle
  /** Where the callbacks of `enqueue` run. By default, in a microtask. */
  readonly callbackExecutor?: Executor
  /** Finds every mistake in a declaration in `create`, and not at its method's first use. */
  readonly validateEagerly?: boolean
  /** A larger non-2xx body is a `limit` error, whose `cause` is the `HttpError`. 1 MiB by default. */
  readonly maxErrorBodyBytes?: number
}

type Method = (args?: unknown, callback?: unknown) => unknown

const OPTIONS = [
  'baseUrl',
  'client',
  'converters',
  'adapters',
  'defaults',
  'arrayStyle',
  'callbackExecutor',
  'validateEagerly',
  'maxErrorBodyBytes',
]
const NO_ARGUMENTS: Arguments = {}
const callAdapter: CallAdapter<CallKind> = { adapt: (call) => call }
const bodyAdapter: CallAdapter<BodyKind> = { adapt: async (call) => bodyOf(await call.execute()) }

/** Makes declared services callable. `Given` names the path values that have defaults. */
export class ServiceFactory<Given extends string = never> {
  readonly #options: ServiceOptions<Given>
  readonly #settings: RequestSettings
  readonly #converters: readonly ConverterFactory[]
  readonly #maxErrorBodyBytes: number

  constructor(options: ServiceOptions<Given>) {
    checkOptions('ServiceFactory', options, OPTIONS)
    const { baseUrl, client, converters = [], defaults, arrayStyle } = options
    if (!baseUrl) throw new UsageError('baseUrl is missing')
    if (!client?.newCall) throw new UsageError('client must be an HttpClient or another CallFactory')
    if (converters.some((factory) => typeof factory !== 'object')) {
      throw new UsageError('converters must hold factories: jsonConverter(), not jsonConverter')
    }
    if (typeof defaults === 'object') checkOptions('defaults', defaults, ['path', 'query', 'headers'])
    checkArrayStyle(arrayStyle)
    this.#options = { ...options }
    this.#settings = {
      baseUrl: baseUrlSource(baseUrl),
      defaults: typeof defaults === 'function' ? defaults : () => defaults,
      arrayStyle,
    }
    this.#converters = [builtInConverters, ...converters]
    this.#maxErrorBodyBytes = checkCount('maxErrorBodyBytes', options.maxErrorBodyBytes ?? DEFAULT_MAX_ERROR_BODY_BYTES)
  }

  /** A factory with these options replaced. */
  with<NowGiven extends string = Given>(changes: Partial<ServiceOptions<NowGiven>>): ServiceFactory<NowGiven> {
    return new ServiceFactory({ ...this.#options, ...changes } as ServiceOptions<NowGiven>)
  }

  /** The service's methods. Without an adapter, each returns a `Call` that has not yet run. */
  create<Service extends object, Kind extends ReturnKind = CallKind>(
    service: Service,
    adapter?: CallAdapter<Kind>,
  ): Api<Service, Kind, Given> {
    if (typeof service !== 'object' || !service) throw new UsageError('create() needs what defineService() gives')
    let forHelpers: object | undefined
    const helperThis = () => {
      forHelpers ??= this.#methods(service, bodyAdapter, helperThis)
      return forHelpers
    }
    return this.#methods(service, adapter ?? callAdapter, helperThis) as Api<Service, Kind, Given>
  }

  #methods(service: object, adapter: CallAdapter, helperThis: () => object): object {
    if (!adapter.adapt) throw new UsageError('an adapter must have an adapt method, as promise does')
    const methods = Object.entries(service).map(([key, member]) => {
      if (typeof member === 'function') return [key, (...args: unknown[]) => member.apply(helperThis(), args)]
      const compile = () => this.#compile(serviceName(service), key, member ?? {}, adapter)
      let compiled = this.#options.validateEagerly ? compile() : undefined
      const method: Method = (args, callback) => {
        compiled ??= compile()
        return compiled(args, callback)
      }
      return [key, method]
    })
    return Object.fromEntries(methods)
  }

  #compile(service: string, key: string, declared: Endpoint, serviceAdapter: CallAdapter): Method {
    const { client, callbackExecutor, adapters = [], validateEagerly } = this.#options
    const { method, path, declaration } = declared
    const { response, tags = [], skipCallbackExecutor, adapter: requested = serviceAdapter } = declaration ?? {}
    const name = `${service}.${key}`
    const info: EndpointInfo = { name, method: String(method).toUpperCase(), path, response, tags }
    let codec: EndpointCodec
    try {
      checkDeclaration(declared)
      const converters = converterContext(this.#converters, info)
      const reader = new ResponseReader(declaration, converters, this.#maxErrorBodyBytes)
      const plan = { service, key, declaration, converters, accept: reader.accept }
      codec = {
        buildRequest: requestBuilder(plan, this.#settings),
        readResponse: (raw, context) => reader.read(raw, context),
      }
    } catch (error) {
      if (validateEagerly) throw naming(name, error)
      // The mistake fails each call, so that a method that returns a promise never throws.
      const fail = () => {
        throw error
      }
      codec = { buildRequest: fail, readResponse: fail }
    }
    const endpoint = { name, client, executor: skipCallbackExecutor ? undefined : callbackExecutor, ...codec }
    const adapter = chooseAdapter(adapters, info, requested)
    const invoke: Method = (args, callback) =>
      adapter.adapt(new ServiceCall(endpoint, (args ?? NO_ARGUMENTS) as Arguments), info, callback as undefined)
    if (!requested.takesCallback) return invoke
    return (args, callback) => (callback === undefined ? invoke(undefined, args) : invoke(args, callback))
  }
}

function chooseAdapter(
  [factory, ...later]: readonly CallAdapterFactory[],
  endpoint: EndpointInfo,
  requested: CallAdapter,
): CallAdapter {
  const next = () => chooseAdapter(later, endpoint, requested)
  return factory ? (factory({ endpoint, requested, next }) ?? next()) : requested
}
