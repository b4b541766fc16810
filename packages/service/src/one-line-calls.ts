import {
  type ApiResponse,
  type CallFactory,
  type ConverterContext,
  type DeclaredType,
  HttpHeaders,
  type HttpRequest,
  type HttpResponse,
  Invocation,
  typed,
  UsageError,
} from '@wirecall/core'
import { checkMethod, describeUnknownOption, isUrl } from '@wirecall/core/internal'
import type { Arguments } from './argument-checker.js'
import { CALL_OPTIONS, isOptions } from './argument-checker.js'
import { BodyReader } from './body-reader.js'
import { converterContext } from './converter-context.js'
import { raw } from './declare/built-in-converters.js'
import { checkType } from './declare/check-declaration.js'
import type { Declaration } from './declare/declaration.js'
import type { RequestOptions } from './declare/request-options.js'
import {
  type Address,
  type BaseUrl,
  fillBaseUrl,
  isWholeUrl,
  joinQueries,
  parseAddress,
  splitQuery,
} from './encode/base-url.js'
import type { PathValues } from './encode/path-pattern.js'
import { PathTemplate } from './encode/path-template.js'
import { entriesOf, isPlainObject, isPresent } from './encode/values.js'
import { requestBuilder } from './request-builder.js'
import { readFailure, success } from './response-reader.js'
import type { CompiledEndpoint } from './service-call.js'
import type { ServiceSettings } from './service-options.js'

export const ONE_LINE_NAME = 'request()'

const BODY_OPTIONS = ['json', 'form', 'multipart', 'body'] as const
type BodyOption = (typeof BODY_OPTIONS)[number] | 'none'
type Build = (args: Arguments) => HttpRequest

const OPTIONS = /* @__PURE__ */ CALL_OPTIONS.concat(BODY_OPTIONS, [
  'method',
  'path',
  'query',
  'headers',
  'cookies',
  'throwHttpErrors',
])

/** A proxy may pass on any word as a method. */
const MOST_KEPT = 64

/** What the one-line calls of one `request` share. Each method and kind of body is an endpoint, compiled on first use. */
export class OneLineCalls {
  readonly #settings: ServiceSettings
  readonly #converters: ConverterContext
  readonly #builders = new Map<string, Build>()
  readonly #readers = new WeakMap<DeclaredType, BodyReader>()
  #accept = HttpHeaders.empty

  constructor(settings: ServiceSettings) {
    this.#settings = settings
    this.#converters = this.#convertersFor('GET')
  }

  get client(): CallFactory {
    return this.#settings.client
  }

  /** `verb` is the method that the function's name gives, as in `request.post`. */
  build(verb: string | undefined, url: unknown, options: RequestOptions): HttpRequest {
    checkKeys(options)
    const method = options.method === undefined ? (verb ?? 'GET') : checkMethod(options.method)
    if (verb && verb !== method)
      throw new UsageError(`method is ${method}, but the function that was called sends ${verb}`)
    const kind = bodyOption(options)
    if (kind !== 'none' && method === 'GET' && options.method === undefined) {
      throw new UsageError(`a GET cannot have ${kind}. Use request.post(), or set method`)
    }
    if (this.#builders.size > MOST_KEPT) this.#builders.clear()
    const key = kind === 'none' ? method : `${method} ${kind}`
    if (!this.#builders.has(key)) this.#builders.set(key, this.#compile(method, kind))
    const args: Record<string, unknown> = { url, ownPath: options.path, body: undefined }
    // Not a spread, after which V8 takes microseconds to add a property.
    Object.assign(args, options)
    if (kind === 'json') args.body = options.json
    return (this.#builders.get(key) as Build)(args)
  }

  bodyReader(type: DeclaredType): BodyReader {
    let reader = this.#readers.get(type)
    if (!reader) {
      checkType('what json() is given', type)
      reader = new BodyReader(type, this.#converters)
      this.#readers.set(type, reader)
    }
    return reader
  }

  /** `request` with the `Accept` for `type`, unless the caller chose one. */
  accepting(request: HttpRequest, type: DeclaredType): HttpRequest {
    const { accept } = this.bodyReader(type)
    if (request.headers.has('accept')) return request
    if (this.#accept.get('accept') !== accept) this.#accept = new HttpHeaders({ accept })
    return request.with({ headers: request.headers.concat(this.#accept) })
  }

  /** The calls of one verb as if they were a declared method that takes `{ url, …options }` and gives JSON. */
  jsonEndpoint(verb: string | undefined): CompiledEndpoint {
    return {
      name: ONE_LINE_NAME,
      client: this.client,
      buildRequest: ({ url, ...options }) => this.accepting(this.build(verb, url, options), typed()),
      readResponse: async (raw, context) =>
        raw.ok ? success(raw, await this.bodyReader(typed()).read(raw, context)) : this.readFailure(raw),
    }
  }

  readFailure(raw: HttpResponse): Promise<ApiResponse> {
    return readFailure(raw, this.#settings.maxErrorBodyBytes)
  }

  #compile(method: string, kind: BodyOption): Build {
    const converters = this.#convertersFor(method)
    const slot = kind === 'json' ? 'body' : kind
    const declaration: Declaration = kind === 'none' ? {} : { [slot]: kind === 'body' ? raw() : typed() }
    const locate = (args: Arguments, base: BaseUrl | undefined) => {
      const address = locateUrl(args, base, converters)
      if (
        args.ownPath &&
        !address.filled?.[0] &&
        entriesOf(args.ownPath, 'path').some(([, value]) => isPresent(value))
      ) {
        throw new UsageError('path fills each {name} in a URL that is a string, and this one has none')
      }
      return address
    }
    // Without path values the URL is no template, and would give a metric a label for each call.
    const invocation = (args: Arguments) =>
      args.ownPath && typeof args.url === 'string'
        ? Invocation.of({
            service: 'request',
            method: method.toLowerCase(),
            path: templateOf(args.url),
            arguments: args,
          })
        : undefined
    // No schema runs, so the request is never a promise.
    return requestBuilder({ declaration, converters, accept: undefined, locate, invocation }, this.#settings) as Build
  }

  #convertersFor(method: string): ConverterContext {
    const endpoint = { name: ONE_LINE_NAME, method, path: '', response: undefined, tags: [] }
    return converterContext(this.#settings.converters, endpoint, this.#settings.onInvalidResponse)
  }
}

function checkKeys(options: RequestOptions): void {
  if (!isOptions(options)) {
    throw new UsageError('the second argument is an object of options. A body goes in json, form, multipart or body')
  }
  for (const name of Object.keys(options)) {
    if (!OPTIONS.includes(name)) throw new UsageError(describeUnknown(name))
  }
}

function describeUnknown(name: string): string {
  const problem = `it has no option ${JSON.stringify(name)}`
  if (/^(?:base|prefix)(?:url)?$/i.test(name)) return `${problem}. Did you mean request.with({ baseUrl })?`
  if (/^(?:response(?:Type|Encoding)|isStream|resolveBodyOnly)$/.test(name))
    return `${problem}. Call json(), text(), bytes() or stream() on what it returns`
  const described = describeUnknownOption('it', name, OPTIONS)
  return described === problem
    ? `${problem}. A body goes in json or form, and a client's option in request.with()`
    : described
}

function bodyOption(options: RequestOptions): BodyOption {
  let found: BodyOption = 'none'
  for (const name of BODY_OPTIONS) {
    // JSON has a null of its own.
    if (options[name] === undefined || (options[name] === null && name !== 'json')) continue
    if (found !== 'none') throw new UsageError(`give one kind of body, not ${found} and ${name}`)
    found = name
  }
  const { body } = options
  if (
    found === 'body' &&
    (Array.isArray(body) || (isPlainObject(body) && !('open' in body || Symbol.asyncIterator in body)))
  ) {
    throw new UsageError('body is sent as it is, so it cannot be an object. Did you mean json?')
  }
  return found
}

/** Without the parts that may hold a secret. */
function templateOf(url: string): string {
  return splitQuery(url)[0].replace(/^([a-z]+:\/\/)[^/]*@/i, '$1')
}

/** Anything but a whole URL joins under the base URL, as a declared path does. So `//host` cannot lead away from it. */
function locateUrl(
  { url, path, ownPath }: Arguments,
  base: BaseUrl | undefined,
  converters: ConverterContext,
): Address {
  if (!(typeof url === 'string' || isUrl(url))) throw new UsageError('the first argument is the URL')
  const text = String(url)
  const [location, query] = splitQuery(text)
  if (ownPath && typeof url === 'string') {
    const address = new PathTemplate(location).expand(base, path as PathValues, converters)
    return { ...address, query: joinQueries(address.query, query) }
  }
  if (!base || isWholeUrl(text)) return parseAddress(text)
  const root = fillBaseUrl(base, path as PathValues, converters)
  const href = location === '' ? root.href : root.directory + (location[0] === '/' ? location.slice(1) : location)
  return { origin: root.origin, href, query: joinQueries(root.query, query), filled: root.filled }
}
