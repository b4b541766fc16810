import { createApi, defineService, get, request, typed } from 'wirecall'
import { retry } from 'wirecall/retry'

const Shop = defineService('Shop', { item: get('items/{id}', { response: typed() }) })

/** What a page and a worker both do. */
export async function call(baseUrl) {
  const api = request.with({ baseUrl, interceptors: [retry()] })
  const refusal = await Promise.resolve()
    .then(() => request.with({ baseUrl, tls: { profiles: ['modern'] } })('items/1'))
    .catch((error) => `${error.code} ${/\btls\b/.test(error.message)}`)
  return [
    await createApi(Shop, { baseUrl }).item({ path: { id: 7 } }),
    await api.post('count', { json: { a: 1 } }).json(),
    await api('missing').catch((error) => error.status),
    refusal,
  ]
}
