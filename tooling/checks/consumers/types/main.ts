import { createApi, defineService, get, isHttpError, paginate, request, result, typed } from 'wirecall'
import { tokenAuth } from 'wirecall/auth'
import { HttpCache } from 'wirecall/cache'
import { mockApi } from 'wirecall/mock'
import { retry } from 'wirecall/retry'
import { createShop } from './shop/index.js'

const [baseUrl = ''] = process.argv.slice(2)
const item = await createShop({ baseUrl }).getItem({ path: { id: 7 } })
console.log(item.id satisfies string)

/** Compiled, and not run. */
export async function declared(): Promise<string[]> {
  const Users = defineService('Users', {
    find: get('users/{id}', { response: typed<{ name: string }>(), errors: { 404: typed<{ why: string }>() } }),
    list: get('users', { response: typed<{ name: string }[]>() }),
  })
  const users = createApi(Users, {
    baseUrl,
    cache: new HttpCache(),
    interceptors: [retry(), tokenAuth({ refresh: () => request.post(baseUrl).json<{ accessToken: string }>() })],
    transport: mockApi(Users, { find: ({ path }) => ({ name: String(path.id) }) }),
  })
  // @ts-expect-error: the id is missing
  await users.find({ path: {} })
  await users.find({ path: { id: 1 } }).catch((error) => isHttpError(error, users.find, 404) && error.body.why)
  const outcome = await createApi(Users, { baseUrl, adapter: result }).find({ path: { id: 1 } })
  return outcome.ok ? [outcome.body.name] : (await paginate(users.list).toArray()).map(({ name }) => name)
}
