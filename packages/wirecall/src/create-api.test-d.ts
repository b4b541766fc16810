import { type CallHandle, callback, callbacks } from '@wirecall/adapter-callback'
import { Future, future } from '@wirecall/adapter-future'
import { observableResponse, observableResult } from '@wirecall/adapter-rx'
import { expectTypeOf } from 'vitest'
import {
  type ApiResponse,
  type ApiResult,
  createApi,
  defineService,
  empty,
  get,
  isHttpError,
  response,
  result,
  text,
  typed,
} from './index.js'

type Repo = { id: number }
type Errors = { 404: { message: string }; 422: string }

const Repos = defineService('Repos', {
  find: get('repos/{id}', { response: typed<Repo>(), errors: { 404: typed<{ message: string }>(), 422: text() } }),
  count: get('count', { response: text('number') }),
})
const baseUrl = 'https://api.test'
const args = { path: { id: 1 } }

expectTypeOf(createApi(Repos, { baseUrl }).find(args)).toEqualTypeOf<Promise<Repo>>()
expectTypeOf(createApi(Repos, { baseUrl, defaults: { path: { id: 1 } } }).find()).toEqualTypeOf<Promise<Repo>>()
expectTypeOf(createApi(Repos, { baseUrl, adapter: response }).find(args)).toEqualTypeOf<
  Promise<ApiResponse<Repo, Errors>>
>()

const outcome = await createApi(Repos, { baseUrl, adapter: result }).find(args)
expectTypeOf(outcome).toEqualTypeOf<ApiResult<Repo, Errors>>()
if (outcome.ok) expectTypeOf(outcome.body).toEqualTypeOf<Repo>()
if (outcome.status === 404) expectTypeOf(outcome.error).toEqualTypeOf<{ message: string }>()
if (outcome.status === 422) expectTypeOf(outcome.error).toEqualTypeOf<string>()
if (outcome.status === 500) expectTypeOf(outcome.error).toBeUnknown()
// @ts-expect-error: there is no body until ok is tested
outcome.body

const withCallback = createApi(Repos, { baseUrl, adapter: callback })
expectTypeOf(
  withCallback.find(args, (_error, body) => expectTypeOf(body).toEqualTypeOf<Repo>()),
).toEqualTypeOf<CallHandle>()
withCallback.count((error, body) =>
  expectTypeOf([error, body] as const).toEqualTypeOf<readonly [Error | null, number]>(),
)
// @ts-expect-error: the callback is missing
withCallback.find(args)
createApi(Repos, { baseUrl, adapter: callbacks }).find(args, {
  onResponse: (value) => expectTypeOf(value).toEqualTypeOf<ApiResponse<Repo, Errors>>(),
  onFailure() {},
})

const futures = createApi(Repos, { baseUrl, adapter: future })
expectTypeOf(futures.find(args)).toEqualTypeOf<Future<Repo>>()
expectTypeOf(futures.find(args).andThenAlso(() => futures.count())).toEqualTypeOf<Future<[Repo, number]>>()
expectTypeOf(Future.all([futures.find(args), futures.count()])).toEqualTypeOf<Future<[Repo, number]>>()

const Orders = defineService('Orders', {
  place: get('orders', { responses: { 201: typed<Repo>(), 202: empty() }, errors: { '4XX': text() } }),
})
for (const placed of [
  await createApi(Orders, { baseUrl, adapter: response }).place(),
  await createApi(Orders, { baseUrl, adapter: result }).place(),
]) {
  if (placed.status === 201) expectTypeOf(placed.body).toEqualTypeOf<Repo>()
  if (placed.status === 409) expectTypeOf(placed.error).toEqualTypeOf<string>()
}
createApi(Orders, { baseUrl, adapter: callbacks }).place({
  onResponse: (placed) => placed.status === 201 && expectTypeOf(placed.body).toEqualTypeOf<Repo>(),
  onFailure() {},
})
createApi(Orders, { baseUrl, adapter: observableResponse })
  .place()
  .subscribe((placed) => placed.status === 201 && expectTypeOf(placed.body).toEqualTypeOf<Repo>())
createApi(Orders, { baseUrl, adapter: observableResult })
  .place()
  .subscribe((placed) => placed.status === 201 && expectTypeOf(placed.body).toEqualTypeOf<Repo>())
withCallback.find(args, (error) => isHttpError(error, withCallback.find, 422) && expectTypeOf(error.body).toBeString())

createApi(Repos, { baseUrl: 'https://api.test/{tenant}' }).count({ path: { tenant: 'a' } })
createApi(Repos, { baseUrl: `${String(baseUrl)}/{tenant}`, headers: { a: 1 } }).count({ path: { tenant: 'a' } })
createApi(Repos, { baseUrl: () => 'https://api.test/{tenant}', defaults: { path: { tenant: 'a' } } }).count()
createApi(Repos, { baseUrl: new URL(baseUrl), query: { filter: { ids: [1] } } }).count()
// @ts-expect-error: the base URL needs a tenant
createApi(Repos, { baseUrl: 'https://api.test/{tenant}' }).count()
