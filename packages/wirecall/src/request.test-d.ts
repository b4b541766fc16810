import { callback } from '@wirecall/adapter-callback'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'
import { createApi, defineService, get, json, paginate, request, typed } from './index.js'

interface Repo {
  id: number
}
interface Filter {
  sort?: string
}
interface Orders {
  data: Repo[]
  cursor: string | null
}
declare const filter: Filter
const url = 'https://api.test'

expectTypeOf(request(url).json()).toEqualTypeOf<Promise<unknown>>()
expectTypeOf(request(url, { query: filter }).json<Repo>()).toEqualTypeOf<Promise<Repo>>()
expectTypeOf(request.get(url).json(z.string().transform(Number))).toEqualTypeOf<Promise<number>>()
expectTypeOf(request.get(url).json(json(typed<Repo>()))).toEqualTypeOf<Promise<Repo>>()
expectTypeOf((await request.post(url, { json: 1 })).json<Repo>()).toEqualTypeOf<Promise<Repo>>()
expectTypeOf((await request.with({ baseUrl: url, timeouts: { call: 1 } }).delete('a')).status).toBeNumber()
// @ts-expect-error: axios's name
request(url, { params: {} })
// @ts-expect-error: an object is not a raw body
request.post(url, { body: { a: 1 } })
// @ts-expect-error: axios's name
request.with({ baseURL: url })

const Shop = defineService('Shop', {
  repos: get('{user}/repos', { response: typed<Repo[]>() }),
  all: get('repos', { response: typed<Repo[]>() }),
  orders: get('orders', { query: typed<{ size: number; after?: string }>(), response: typed<Orders>() }),
})
const shop = createApi(Shop, { baseUrl: url })

for await (const repo of paginate(shop.repos, { path: { user: 'a' } })) expectTypeOf(repo).toEqualTypeOf<Repo>()
for await (const page of paginate(shop.all).pages()) expectTypeOf(page.body).toEqualTypeOf<Repo[]>()
expectTypeOf(paginate(createApi(Shop, { baseUrl: url, adapter: callback }).all).toArray()).toEqualTypeOf<
  Promise<Repo[]>
>()
expectTypeOf(paginate<Repo>(request, url).toArray()).toEqualTypeOf<Promise<Repo[]>>()

const orders = paginate(
  shop.orders,
  { query: { size: 1 } },
  {
    items: (body) => body.data,
    next: ({ body }) => body.cursor && { query: { after: body.cursor } },
  },
)
expectTypeOf(orders.toArray()).toEqualTypeOf<Promise<Repo[]>>()
const posted = paginate(
  request.post,
  { url, json: {} },
  {
    items: (body: Orders) => body.data,
    next: ({ body }) => body.cursor && { json: { after: body.cursor } },
  },
)
expectTypeOf(posted.toArray()).toEqualTypeOf<Promise<Repo[]>>()

// @ts-expect-error: the path is missing
paginate(shop.repos)
// @ts-expect-error: a wrong path name
paginate(shop.repos, { path: { name: 'a' } })
// @ts-expect-error: a wrong query value
paginate(shop.orders, { query: { size: 1 } }, { next: () => ({ query: { after: 1 } }) })
// @ts-expect-error: not a method
paginate(() => [], {})
