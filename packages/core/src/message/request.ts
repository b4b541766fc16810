import type { ProgressListener } from '../body/progress.js'
import type { RequestBody } from '../body/request-body.js'
import { type BodyInit, toRequestBody } from '../body/request-body-init.js'
import { describeUnknownOption } from '../check-options.js'
import { UsageError } from '../errors.js'
import { INSPECT, redactUrl } from '../redact.js'
import { mergeTimeouts, type Timeouts } from '../timeouts.js'
import { isToken } from '../token.js'
import { warn } from '../warn.js'
import { type CacheDirectives, formatCacheDirectives } from './cache-directives.js'
import { type HeadersInit, type HeaderValue, HttpHeaders } from './headers.js'
import { parseRequestUrl } from './request-url.js'
import { Credentials, GetWithBody } from './shared-tags.js'
import type { Tag, Tagged } from './tag.js'

export interface HttpRequestInit {
  readonly method?: string
  readonly headers?: HeadersInit
  /** `null` removes the body of a request that is being copied. */
  readonly body?: BodyInit | null
  readonly signal?: AbortSignal | null
  readonly timeouts?: Timeouts
  readonly tags?: readonly Tagged[]
  readonly cache?: CacheDirectives
  /** Higher leaves the queue sooner. 0 by default. */
  readonly priority?: number
  /** Overrides the client's setting. */
  readonly followRedirects?: boolean
  readonly onUploadProgress?: ProgressListener
  readonly onDownloadProgress?: ProgressListener
}

export interface HttpRequestChanges extends HttpRequestInit {
  readonly url?: string | URL
}

const IDEMPOTENT = ['GET', 'HEAD', 'PUT', 'DELETE', 'OPTIONS', 'TRACE', 'QUERY']
const OPTIONS = [
  'url',
  'method',
  'headers',
  'body',
  'signal',
  'timeouts',
  'tags',
  'cache',
  'priority',
  'followRedirects',
  'onUploadProgress',
  'onDownloadProgress',
]
const MOST_NAMES = OPTIONS.length + 50
/** The options, and the wrong names that have had their warning. */
const acceptedNames = /* @__PURE__ */ new Set(OPTIONS)
const NO_TAGS: readonly Tagged[] = []

/** An immutable request. Given another request in place of a URL, it copies what `init` does not change. */
export class HttpRequest {
  readonly method: string
  /** The URL as text, without its fragment. */
  readonly href: string
  /** Scheme, host and port. */
  readonly origin: string
  /** Path and query, exactly as they are sent. */
  readonly target: string
  readonly headers: HttpHeaders
  readonly body: RequestBody | undefined
  readonly signal: AbortSignal | undefined
  readonly timeouts: Timeouts | undefined
  readonly tags: readonly Tagged[]
  readonly priority: number
  readonly followRedirects: boolean | undefined
  readonly onUploadProgress: ProgressListener | undefined
  readonly onDownloadProgress: ProgressListener | undefined

  constructor(url: string | URL | HttpRequest, init: HttpRequestChanges = {}) {
    for (const name of Object.keys(init)) if (!acceptedNames.has(name)) warnOfOption(name, init)
    const base = typeof url === 'object' && url !== null && 'target' in url ? url : undefined
    const location = base && init.url === undefined ? base : parseRequestUrl(toUrl(init.url ?? url))
    this.method = init.method === undefined ? (base?.method ?? 'GET') : checkMethod(init.method)
    this.href = location.href
    this.origin = location.origin
    this.target = location.target

    this.tags = init.tags ? (base?.tags ?? NO_TAGS).concat(init.tags) : (base?.tags ?? NO_TAGS)
    const headers = HttpHeaders.from(init.headers ?? base?.headers).hiding(this.secretNames)
    const cacheControl = init.cache && formatCacheDirectives(init.cache)
    this.headers = cacheControl ? headers.with('cache-control', cacheControl) : headers
    this.body = init.body === undefined ? base?.body : init.body === null ? undefined : toRequestBody(init.body)
    this.signal = init.signal === undefined ? base?.signal : (init.signal ?? undefined)
    this.timeouts = init.timeouts ? mergeTimeouts(base?.timeouts, init.timeouts) : base?.timeouts
    this.priority = init.priority ?? base?.priority ?? 0
    this.followRedirects = init.followRedirects ?? base?.followRedirects
    this.onUploadProgress = init.onUploadProgress ?? base?.onUploadProgress
    this.onDownloadProgress = init.onDownloadProgress ?? base?.onDownloadProgress

    if (this.body && (this.method === 'HEAD' || (this.method === 'GET' && !this.tag(GetWithBody)))) {
      throw new UsageError(`a ${this.method} request cannot have a body. Set method, to POST say`, { request: this })
    }
    if (!Number.isFinite(this.priority)) throw new UsageError('priority must be a finite number', { request: this })
    if (init.signal && typeof init.signal.addEventListener !== 'function') {
      throw new UsageError('signal must be an AbortSignal', { request: this })
    }
  }

  /** A new `URL` each time, since a `URL` can be changed. */
  get url(): URL {
    return new URL(this.href)
  }

  /** The URL with its password and key-like query values hidden. */
  get redactedUrl(): string {
    return redactUrl(this.href, this.secretNames)
  }

  /** The names of the headers and query parameters that the `Credentials` tag marks as secret. */
  get secretNames(): string[] {
    return this.tag(Credentials)?.map((credential) => credential.name) ?? []
  }

  /** Whether the method may be sent twice with the effect of once (RFC 9110, section 9.2.2). */
  get isIdempotent(): boolean {
    return IDEMPOTENT.includes(this.method)
  }

  tag<T>(tag: Tag<T>): T | undefined {
    for (let i = this.tags.length - 1; i >= 0; i--) {
      const tagged = this.tags[i] as Tagged<T>
      if (tagged.key === tag.key) return tagged.value
    }
    return undefined
  }

  /** A copy. `timeouts` and `tags` are added to; everything else is replaced. */
  with(changes: HttpRequestChanges): HttpRequest {
    return new HttpRequest(this, changes)
  }

  withHeader(name: string, value: HeaderValue): HttpRequest {
    return this.with({ headers: this.headers.with(name, value) })
  }

  withoutHeader(...names: readonly string[]): HttpRequest {
    return this.with({ headers: this.headers.without(...names) })
  }

  withTag<T>(tag: Tag<T>, value: T): HttpRequest {
    return this.with({ tags: [tag.of(value)] })
  }

  /** Method, URL and headers, with secrets hidden. */
  toJSON(): { method: string; url: string; headers: Record<string, string> } {
    return { method: this.method, url: this.redactedUrl, headers: this.headers.redacted() }
  }

  [INSPECT](): unknown {
    return this.toJSON()
  }
}

// Not an error, since programs that pass such a name have always run.
function warnOfOption(name: string, init: object): void {
  const isCopy = 'target' in init
  if (isCopy || (init as Record<string, unknown>)[name] === undefined || acceptedNames.size >= MOST_NAMES) return
  acceptedNames.add(name)
  warn(`An option was ignored: ${describeUnknownOption('HttpRequest', name, OPTIONS)}`)
}

function toUrl(url: unknown): string | URL {
  return url instanceof URL ? url : String(url)
}

function checkMethod(method: string): string {
  if (method === 'GET' || method === 'POST') return method
  if (!isToken(method)) throw new UsageError('method must be one word, such as GET or POST')
  return method.toUpperCase()
}
