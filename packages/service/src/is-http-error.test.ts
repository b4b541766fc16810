import { promise } from '@wirecall/adapter-promise'
import { test } from '@wirecall/testing'
import { expect } from 'vitest'
import { z } from 'zod'
import { defineService, get, isHttpError } from './index.js'
import { factory } from './services.fixture.js'

const Shop = defineService('Shop', {
  order: get('order', { errors: { 409: z.object({ code: z.string() }) } }),
  cart: get('cart'),
})

test('isHttpError knows the status and the method, also after a redirect', async ({ server, client }) => {
  server.enqueue({ status: 302, headers: { location: '/moved' } }, { status: 409, json: { code: 'sold' } })
  const shop = factory(server, client).create(Shop, promise)
  const error = await shop.order().catch((thrown) => thrown)
  const is = (args) => isHttpError(error, ...args)

  expect([[], [409], ['4XX'], [shop.order], [shop.order, 409], [shop.order, '4XX']].map(is)).not.toContain(false)
  expect([[404], ['5XX'], [shop.cart], [shop.cart, 409], [shop.order, 404]].map(is)).not.toContain(true)
  expect([new Error('a'), undefined, { status: 409 }].map((other) => isHttpError(other, 409))).not.toContain(true)
  expect(() => isHttpError(error, () => {})).toThrow('a method of a service')
  expect(() => isHttpError(error, Shop.order)).toThrow('a method of a service')
})

test('a body that does not fit its declaration is not passed off as typed', async ({ server, client }) => {
  server.enqueue({ status: 409, body: '<h1>Conflict</h1>' })
  const shop = factory(server, client).create(Shop, promise)
  const error = await shop.order().catch((thrown) => thrown)

  expect([isHttpError(error, 409), isHttpError(error, shop.order, 409)]).toEqual([true, false])
})
