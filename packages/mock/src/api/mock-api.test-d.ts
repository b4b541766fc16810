import { sse } from '@wirecall/converter-stream'
import { type StandardSchema, typed } from '@wirecall/core'
import { defineService, del, empty, get, post } from '@wirecall/service'
import { expectTypeOf } from 'vitest'
import { mockApi } from './mock-api.js'

declare const Dated: StandardSchema<{ day: string }, { day: Date }>

const Shop = defineService('Shop', {
  product: get('products/{id}', {
    path: typed<{ id: number }>(),
    response: typed<{ name: string; state: 'new' | 'old' }>(),
    errors: { 404: empty(), '4XX': typed<{ title: string }>(), default: typed<{ fault: number }>() },
  }),
  order: post('orders', { body: typed<{ item: string }>(), responses: { 201: Dated, 202: empty() } }),
  remove: del('products/{id}'),
  events: get('events', { response: sse(typed<{ price: number }>()) }),
  helper: () => 1,
})
const Users = defineService('Users', { me: get('me', { response: typed<string>() }) })

mockApi(Shop, {
  async product({ path }, { reply, fail }) {
    expectTypeOf(path).toEqualTypeOf<{ id: number }>()
    reply(404)
    reply(409, { title: 'a' }, { headers: { 'retry-after': 1 } })
    reply(500, { fault: 1 })
    // @ts-expect-error: 404 is declared empty
    reply(404, { title: 'a' })
    // @ts-expect-error: 4XX is more specific than default
    reply(409, { fault: 1 })
    // @ts-expect-error: the body is missing
    reply(200)
    return path.id > 0 ? { name: 'a', state: 'new' } : fail()
  },
  order({ body }, { reply }) {
    expectTypeOf(body).toEqualTypeOf<{ item: string }>()
    // @ts-expect-error: a server sends the schema's input
    reply(201, { day: new Date() })
    return body.item ? { day: '2024-05-01' } : reply(202)
  },
  remove() {},
  async *events() {
    yield { event: 'price', data: { price: 1 } }
  },
}).and(Users, { me: () => 'ann' })

mockApi(Shop, { product: () => ({ name: 'a', state: 'new' }) })
// @ts-expect-error: not the declared body
mockApi(Shop, { product: () => ({ name: 1 }) })
// @ts-expect-error: not the declared data
mockApi(Shop, { events: () => [{ data: 'a' }] })
// @ts-expect-error: no such endpoint
mockApi(Shop, { prodcut: () => {} })
// @ts-expect-error: a helper runs as it is
mockApi(Shop, { helper: () => 1 })
// @ts-expect-error: not the declared body
mockApi(Shop, {}).and(Users, { me: () => 1 })
