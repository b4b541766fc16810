import { type Chain, type HttpResponse, NetworkError, TimeoutError, WirecallError } from '@wirecall/core'
import { checkOrigins, LinkedList, LruMap, Steering } from '@wirecall/core/internal'
import { Attempt, type Fleet } from './attempt.js'
import { type BalancerOptions, type InstanceCounts, toSettings } from './options.js'
import { fromInstance, toInstance } from './readdress.js'
import { Service } from './service.js'
import { Source } from './source.js'

const MAX_HOSTS = 1024
/** The most instances that one request is offered to, and how many of those may each take a whole connect timeout. */
const MAX_OFFERS = 10
const MAX_TIMEOUTS = 3

/**
 * Chooses one of a service's instances for each exchange, and goes round those that are slow or failing. Credentials,
 * cookies, the cache and circuits keep to the origin that the caller names.
 *
 * @example
 * ```ts
 * import { HttpClient } from 'wirecall'
 * import { Balancer } from 'wirecall/balancer'
 *
 * const byDns = new HttpClient({ balancer: new Balancer() })
 *
 * const instances = { 'https://shop.example.com': ['https://a.example.com', 'https://b.example.com'] }
 * const byList = new HttpClient({ balancer: new Balancer({ instances }) })
 * ```
 */
export class Balancer {
  readonly #fleet: Fleet
  readonly #listed = new Map<string, Source>()
  readonly #resolved = new LruMap<string, { readonly service: Service; addresses?: readonly string[] }>(MAX_HOSTS)

  constructor(options: BalancerOptions = {}) {
    const settings = toSettings(options)
    this.#fleet = { settings, running: new LinkedList(), serviceAt: this.#serviceAt.bind(this) }
    for (const [name, given] of Object.entries(settings.instances)) {
      const [origin = ''] = checkOrigins('Balancer, in the keys of instances', [name])
      this.#listed.set(origin, new Source(origin, given, settings))
    }
  }

  /** The state of each instance, by the origin that callers name. A host from DNS is there once it has been called. */
  counts(): Map<string, InstanceCounts[]> {
    const now = performance.now()
    const counts = new Map<string, InstanceCounts[]>()
    for (const origin of [...this.#listed.keys(), ...this.#resolved.keys()]) {
      counts.set(origin, (this.#listed.get(origin) ?? this.#resolved.peek(origin))?.service.counts(now) ?? [])
    }
    return counts
  }

  /** For an engine: the stage that sends an exchange to an instance, and to another if it could not be sent. */
  intercept(chain: Chain): Promise<HttpResponse> {
    const source = this.#listed.get(chain.request.origin)
    const listing = source?.ready(chain)
    return listing ? listing.then(() => this.#send(chain, source?.service)) : this.#send(chain, source?.service)
  }

  /** `earlier` are the errors of the instances that the request could not be sent to. */
  #send(chain: Chain, listed: Service | undefined, earlier?: readonly unknown[]): Promise<HttpResponse> {
    const { request } = chain
    const attempt = new Attempt(chain, this.#fleet)
    const instance = listed && attempt.place(listed)
    if (instance) attempt.origin = instance.name
    const sent = chain.proceed(instance ? toInstance(request, instance) : request.withTag(Steering, attempt))
    if (listed) attempt.noteQueue()
    return sent.then(
      (response) => {
        attempt.onResponse(response)
        return listed ? fromInstance(response, request, attempt.origin) : response
      },
      (error: unknown) => {
        const errors = [...(earlier ?? []), error]
        const isUnsent =
          attempt.onError(error) === 'unreachable' && !chain.cancellation.reason && !request.body?.isSpent
        // A call that waited for the origin's first connection shares its failure, and has no instance of its own yet.
        const service = attempt.service ?? this.#resolved.get(request.origin)?.service
        if (isUnsent && (listed || !triedEveryAddress(error)) && mayGoOn(errors, service)) {
          return this.#send(chain, listed, errors)
        }
        if (earlier && error instanceof WirecallError) error.earlier.unshift(...earlier)
        throw error
      },
    )
  }

  #serviceAt(origin: string, addresses: readonly string[]): Service {
    let known = this.#resolved.get(origin)
    if (!known) {
      known = { service: new Service(this.#fleet.settings) }
      this.#resolved.set(origin, known)
    }
    if (known.addresses !== addresses) known.service.update([addresses], performance.now())
    known.addresses = addresses
    return known.service
  }
}

/** The pool falls back on a host's other addresses itself, unless it met a bad certificate or ran out of time. */
function triedEveryAddress(error: unknown): boolean {
  return error instanceof NetworkError && !error.permanent
}

function mayGoOn(errors: readonly unknown[], service: Service | undefined): boolean {
  const timeouts = errors.filter((error) => error instanceof TimeoutError).length
  return errors.length < Math.min(service?.size ?? 0, MAX_OFFERS) && timeouts < MAX_TIMEOUTS
}
