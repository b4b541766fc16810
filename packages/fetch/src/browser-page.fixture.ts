import { promise } from '@wirecall/adapter-promise'
import { jsonConverter } from '@wirecall/converter-json'
import { HttpError, HttpRequest } from '@wirecall/core'
import { defineService, get, post, ServiceFactory, typed } from '@wirecall/service'
import { fromFetch } from './index.js'

const Users = defineService('Users', {
  find: get('users/{id}', { query: typed(), response: typed(), errors: { 404: typed() } }),
  create: post('users', { body: typed(), response: typed() }),
})
const client = fromFetch(fetch, { interceptors: [(chain) => chain.proceed(chain.request.withHeader('x-app', 'page'))] })
const users = new ServiceFactory({ baseUrl: location.origin, client, converters: [jsonConverter()] }).create(
  Users,
  promise,
)

Object.assign(globalThis, {
  users,
  send: (url, init) => client.newCall(new HttpRequest(url, init)).execute(),
  failureOf: (error) => ({ ...error.toJSON(), isHttpError: error instanceof HttpError }),
})
