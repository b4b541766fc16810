import {
  bytesBody,
  type ConverterContext,
  Format,
  formatOf,
  HttpHeaders,
  HttpRequest,
  Invocation,
  type RequestBody,
  UsageError,
} from '@wirecall/core'
import { checkOptions, mergeTimeouts } from '@wirecall/core/internal'
import type { CallOptions } from './api.js'
import { type Arguments, andThen, argumentChecker } from './argument-checker.js'
import { type BaseUrl, parseBaseUrl, splitQuery } from './base-url.js'
import { BODY_KINDS, SETTINGS, SLOTS } from './check-declaration.js'
import type { ArrayStyle, Declaration } from './declaration.js'
import { encodePairs } from './encode-pairs.js'
import { PathTemplate } from './path-template.js'
import { entriesOf, type HeaderValues, nameOf, type PathValue, type QueryValues, toText } from './values.js'

/** Values for every call of a service. A call's own value wins, and its `null` leaves the default out. */
export interface Defaults<Given extends string = string> {
  readonly path?: { readonly [Name in Given]: PathValue }
  readonly query?: QueryValues
  readonly headers?: HeaderValues
}

/** What requests take from the `ServiceFactory`. */
export interface RequestSettings {
  readonly baseUrl: () => BaseUrl
  readonly defaults: () => Defaults | undefined
  readonly arrayStyle: ArrayStyle | undefined
}

export interface RequestPlan {
  readonly service: string
  /** The name of the service's method. */
  readonly key: string
  readonly declaration: Declaration
  readonly converters: ConverterContext
  readonly accept: string | undefined
}

const CALL_OPTIONS = [...SETTINGS, 'signal', 'onUploadProgress', 'onDownloadProgress']

/** Does once all that an endpoint's requests share, and gives the function that builds each of them. */
export function requestBuilder(plan: RequestPlan, settings: RequestSettings) {
  const { service, declaration, converters, accept } = plan
  const { name, method, path, tags } = converters.endpoint
  const template = new PathTemplate(path)
  const arrayStyle = declaration.arrayStyle ?? settings.arrayStyle
  const timeouts = declaration.timeouts && mergeTimeouts(undefined, declaration.timeouts)
  const fixedHeaders = HttpHeaders.from(declaration.fixedHeaders)
  const acceptHeader = new HttpHeaders({ accept })
  const ownHeaders = acceptHeader.merge(fixedHeaders)
  const checkArguments = argumentChecker(declaration, name)
  const bodyKind = BODY_KINDS.find((kind) => declaration[kind])
  const writeBody = bodyWriter(declaration, arrayStyle, converters)
  const knownKeys = [
    ...SLOTS.filter((slot) => declaration[slot] || slot === 'headers' || (slot === 'path' && template.places[0])),
    ...(declaration.url ? ['url'] : []),
    ...CALL_OPTIONS,
  ]

  function buildQuery(written: string, defaults: unknown, given: unknown): string {
    if (defaults === undefined && given === undefined) return written
    const entries = entriesOf(given, 'query').filter(([, value]) => value !== undefined)
    const taken = defaults ? [...new URLSearchParams(written).keys(), ...entries.map(([key]) => nameOf(key))] : []
    const kept = entriesOf(defaults, 'defaults.query').filter(([key]) => !taken.includes(nameOf(key)))
    return joinQueries(written, encodePairs(kept.concat(entries), 'query', arrayStyle, converters))
  }

  function build(args: Arguments & CallOptions, defaults: Defaults | undefined, original: Arguments): HttpRequest {
    const base = settings.baseUrl()
    const target = declaration.url ? resolveUrl(args.url, base) : (template.base ?? base)
    const isHome = target.origin === base.origin
    if (!isHome && declaration.url === 'same-origin') {
      throw new UsageError(`url is on ${target.origin}, not ${base.origin}. To allow that, declare url: 'any-origin'`)
    }
    // Defaults often hold a key, so no other origin gets them.
    const shared = isHome ? defaults : undefined
    const location = template.expand(target, args.path as Arguments | undefined, converters)
    const query = buildQuery(joinQueries(target.query, template.query), shared?.query, args.query)

    // A multipart left out is one with no part, which its converter refuses.
    const value = bodyKind === 'multipart' ? (args.multipart ?? {}) : bodyKind && args[bodyKind]
    const body = value === undefined ? undefined : writeBody?.(value)
    const headers = shared?.headers ? overlay(acceptHeader, shared.headers, converters).merge(fixedHeaders) : ownHeaders
    const tag = Invocation.of({ service, method: plan.key, path, arguments: original })
    return new HttpRequest(query ? `${location}?${query}` : location, {
      method,
      headers: keepBoundary(args.headers ? overlay(headers, args.headers, converters) : headers, body),
      body,
      signal: args.signal,
      timeouts: args.timeouts ? mergeTimeouts(timeouts, args.timeouts) : timeouts,
      tags: tags.length > 0 || args.tags ? [tag, ...tags, ...(args.tags ?? [])] : [tag],
      cache: args.cache ?? declaration.cache,
      priority: args.priority ?? declaration.priority,
      followRedirects: args.followRedirects ?? declaration.followRedirects,
      onUploadProgress: args.onUploadProgress,
      onDownloadProgress: args.onDownloadProgress,
    })
  }

  return (original: Arguments): HttpRequest | Promise<HttpRequest> => {
    checkOptions('the method', original, knownKeys)
    const defaults = settings.defaults()
    const args = defaults?.path ? { ...original, path: fillPath(template, original.path, defaults.path) } : original
    if (!checkArguments) return build(args, defaults, original)
    return andThen(checkArguments(args), (checked) => build(checked, defaults, original))
  }
}

function bodyWriter(declaration: Declaration, arrayStyle: ArrayStyle | undefined, converters: ConverterContext) {
  const { body, form, multipart } = declaration
  if (form) {
    return (value: unknown) => {
      const text = encodePairs(entriesOf(value, 'form'), 'form', arrayStyle, converters)
      return bytesBody(text.replaceAll('%20', '+'), 'application/x-www-form-urlencoded')
    }
  }
  const type = multipart && !formatOf(multipart) ? new Format('multipart').of(multipart) : (multipart ?? body)
  const converter = type && converters.requestBody(type)
  return converter && ((value: unknown) => converter.convert(value))
}

function fillPath({ places }: PathTemplate, given: unknown, defaults: Arguments): Arguments {
  return Object.fromEntries(
    places.map(({ name }) => [name, (given as Arguments | undefined)?.[name] ?? defaults[name]]),
  )
}

/** Resolves `url` as a link on a page at the base URL would be. Its query is kept as it was written. */
function resolveUrl(url: unknown, base: BaseUrl): BaseUrl {
  if (!(typeof url === 'string' || url instanceof URL) || url === '') throw new UsageError('url is missing')
  const [location, query] = splitQuery(String(url))
  const isValid = URL.canParse(location, base.directory)
  return { ...parseBaseUrl(location ? (isValid ? new URL(location, base.directory) : location) : base.href), query }
}

function joinQueries(first: string, second: string): string {
  return first && second ? `${first}&${second}` : first || second
}

/** `headers` with each name in `values` replaced, or removed by `null`. */
function overlay(headers: HttpHeaders, values: unknown, converters: ConverterContext): HttpHeaders {
  const names: string[] = []
  const fields: string[] = []
  for (const [key, value] of entriesOf(values, 'headers')) {
    const name = nameOf(key)
    if (value !== undefined) names.push(name)
    for (const item of Array.isArray(value) ? value : [value]) {
      if (item !== undefined && item !== null) fields.push(name, toText(item, { in: 'header', name }, converters))
    }
  }
  return headers.without(...names).concat(HttpHeaders.fromFlat(fields))
}

// A declared Content-Type wins over the body's, but no server can read a multipart body without its boundary.
function keepBoundary(headers: HttpHeaders, body: RequestBody | undefined): HttpHeaders {
  const boundary = body?.contentType?.match(/^multipart\/.*(; boundary=[^;]+)/)?.[1]
  const declared = boundary && headers.get('content-type')
  return declared && !/boundary=/i.test(declared) ? headers.with('content-type', declared + boundary) : headers
}
