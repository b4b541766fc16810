import { promise, result } from '@wirecall/adapter-promise'
import type { ApiResponse, Call, CallFactory, ResponseBody } from '@wirecall/core'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'
import { defineService, get, head, http, post, raw, ServiceFactory, typed } from './index.js'

interface Repo {
  id: number
}

const GitHub = defineService('GitHub', {
  repos: get('users/{user}/repos', {
    query: typed<{ sort?: 'created' | 'updated' }>(),
    response: z.array(z.object({ id: z.string().transform(Number) })),
    errors: { 404: typed<{ message: string }>() },
  }),
  create: post('repos/{owner}/{repo}/issues', { body: typed<{ title: string }>() }),
  search: get('search', { query: typed<{ q: string }>(), headers: typed<{ 'x-page': number }>() }),
  login: http('POST', 'login', { form: z.object({ name: z.string(), stay: z.boolean().default(false) }) }),
  byId: get('repos/{id}', { path: typed<{ id: number }>(), response: typed<Repo>(), adapter: result }),
  download: get('', { url: 'any-origin', response: raw() }),
  ping: head('ping'),
  async firstRepo(user: string) {
    return (await this.repos({ path: { user } }))[0]
  },
})

declare const client: CallFactory
const services = new ServiceFactory({ baseUrl: 'https://api.test', client })
const api = services.create(GitHub, promise)
const path = { owner: 'a', repo: 'b' }

expectTypeOf(api.repos({ path: { user: 'a' }, query: { sort: 'updated' } })).toEqualTypeOf<Promise<Repo[]>>()
expectTypeOf(api.create({ path, body: { title: 'x' } })).toEqualTypeOf<Promise<undefined>>()
expectTypeOf(api.download({ url: 'a' })).toEqualTypeOf<Promise<ResponseBody>>()
expectTypeOf(api.firstRepo('a')).toEqualTypeOf<Promise<Repo | undefined>>()
expectTypeOf((await api.byId({ path: { id: 1 } })).ok).toEqualTypeOf<boolean>()
expectTypeOf(services.create(GitHub).repos).returns.toEqualTypeOf<
  Call<ApiResponse<Repo[], { 404: { message: string } }>>
>()
api.ping()
api.ping({ headers: { 'x-a': 1 }, signal: AbortSignal.abort(), timeouts: { call: 1 }, onDownloadProgress: () => {} })
api.login({ form: { name: 'a' } })
api.search({ query: { q: 'a' }, headers: { 'x-page': 1 } })

// @ts-expect-error: the arguments are missing
api.repos()
// @ts-expect-error: the path is missing
api.repos({})
// @ts-expect-error: a wrong path name
api.repos({ path: { name: 'a' } })
// @ts-expect-error: one path name too many
api.repos({ path: { user: 'a', name: 'a' } })
// @ts-expect-error: one path name too few
api.create({ path: { owner: 'a' }, body: { title: 'x' } })
// @ts-expect-error: an object is not a path value
api.repos({ path: { user: {} } })
// @ts-expect-error: the path value is declared as a number
api.byId({ path: { id: 'a' } })
// @ts-expect-error: a wrong query value
api.repos({ path: { user: 'a' }, query: { sort: 'size' } })
// @ts-expect-error: a wrong query name
api.repos({ path: { user: 'a' }, query: { order: 'created' } })
// @ts-expect-error: the query is missing
api.search({ headers: { 'x-page': 1 } })
// @ts-expect-error: the headers are missing
api.search({ query: { q: 'a' } })
// @ts-expect-error: the body is missing
api.create({ path })
// @ts-expect-error: a wrong body
api.create({ path, body: { title: 1 } })
// @ts-expect-error: no query is declared
api.ping({ query: {} })
// @ts-expect-error: the url is missing
api.download({})

// @ts-expect-error: a body on GET
get('a', { body: typed<string>() })
// @ts-expect-error: two kinds of body
post('a', { body: typed<string>(), form: typed<{ a: string }>() })
// @ts-expect-error: a response on HEAD
head('a', { response: typed<string>() })
// @ts-expect-error: a placeholder in the query string
get('a?b={c}')
// @ts-expect-error: a misspelled key
get('a', { query: typed<{ a: string }>(), respone: typed<string>() })
// @ts-expect-error: not a schema
get('a', { response: { id: 1 } })

const owned = services.with({ defaults: { path: { owner: 'a', user: 'a' } } }).create(GitHub, promise)
owned.repos()
owned.create({ path: { repo: 'b' }, body: { title: 'x' } })
owned.create({ path, body: { title: 'x' } })
// @ts-expect-error: repo has no default
owned.create({ body: { title: 'x' } })
