import { type ApiResponse, type ApiResult, bodyOf, type Call, type CallAdapter, type ReturnKind } from '@wirecall/core'
import { catchError, Observable, of, type SchedulerLike, type Subscriber, subscribeOn } from 'rxjs'

/** A stream's items, nothing for an endpoint with no response, else the body. */
type Emitted<Body> = [Body] extends [undefined] ? never : Body extends AsyncIterable<infer Item> ? Item : Body

/** The type of a method under the `observable` adapter. */
export interface ObservableKind extends ReturnKind {
  /** An observable of the body, or of each item of a streamed one. */
  returns: Observable<Emitted<this['body']>>
}

/** The type of a method under the `observableResponse` adapter. */
export interface ObservableResponseKind extends ReturnKind {
  /** An observable of one response, whatever its status. */
  returns: Observable<ApiResponse<this['body'], this['errors'], this['bodies']>>
}

/** The type of a method under the `observableResult` adapter. */
export interface ObservableResultKind extends ReturnKind {
  /** An observable of one outcome, which never errors. */
  returns: Observable<ApiResult<this['body'], this['errors'], this['bodies']>>
}

/** An adapter whose observables are cold: each subscription makes a call, and unsubscribing cancels it. */
export interface RxAdapter<Kind extends ReturnKind> extends CallAdapter<Kind> {
  /** The same adapter, with each subscription, and so each call, started on `scheduler`. */
  on(scheduler: SchedulerLike): RxAdapter<Kind>
}

type Adapt = (call: Call<ApiResponse>, hasBody: boolean) => Observable<unknown>

function rxAdapter<Kind extends ReturnKind>(adapt: Adapt, scheduler?: SchedulerLike): RxAdapter<Kind> {
  const adapter: RxAdapter<ReturnKind> = {
    adapt(call, endpoint) {
      const source = adapt(call as Call<ApiResponse>, endpoint.response !== undefined)
      return scheduler ? source.pipe(subscribeOn(scheduler)) : source
    },
    on: (other) => rxAdapter(adapt, other),
  }
  return adapter as RxAdapter<Kind>
}

/**
 * The adapter whose methods give an observable of the body, or of each item of a streamed one. Each subscription makes
 * a call. A response outside 2xx is an `HttpError`.
 *
 * @example
 * ```ts
 * import { createApi, defineService, get, text } from 'wirecall'
 * import { observable } from 'wirecall/adapter-rx'
 *
 * const Site = defineService('Site', { robots: get('robots.txt', { response: text() }) })
 * const site = createApi(Site, { baseUrl: 'https://example.com', adapter: observable })
 * site.robots().subscribe(console.log)
 * ```
 */
export const observable: RxAdapter<ObservableKind> = /* @__PURE__ */ rxAdapter((call, hasBody) =>
  perSubscription(call, async (response, subscriber) => {
    const body = bodyOf(response)
    if (!isAsyncIterable(body)) return hasBody ? subscriber.next(body) : undefined
    for await (const item of body) {
      subscriber.next(item)
      if (subscriber.closed) break
    }
  }),
)

/** Emits one response, whatever its status. */
export const observableResponse: RxAdapter<ObservableResponseKind> = /* @__PURE__ */ rxAdapter(responses)

/** Emits one result, and never an error. */
export const observableResult: RxAdapter<ObservableResultKind> = /* @__PURE__ */ rxAdapter((call) =>
  responses(call).pipe(catchError((error: unknown) => of({ ok: false, status: undefined, error }))),
)

function responses(call: Call<ApiResponse>): Observable<unknown> {
  return perSubscription(call, (response, subscriber, handOver) => {
    // A streamed body now belongs to the subscriber, and must outlive `firstValueFrom`.
    handOver()
    subscriber.next(response)
  })
}

function perSubscription(
  template: Call<ApiResponse>,
  emit: (response: ApiResponse, subscriber: Subscriber<unknown>, handOver: () => void) => unknown,
): Observable<unknown> {
  return new Observable((subscriber) => {
    const call = template.clone()
    let isOurs = true
    const handOver = () => {
      isOurs = false
    }
    const run = async () => {
      await emit(await call.execute(), subscriber, handOver)
      handOver()
      subscriber.complete()
    }
    run().catch((error: unknown) => {
      if (!subscriber.closed) subscriber.error(error)
    })
    return () => {
      if (isOurs) call.cancel()
    }
  })
}

function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.asyncIterator in value
}
