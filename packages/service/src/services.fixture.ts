import { promise } from '@wirecall/adapter-promise'
import { jsonConverter } from '@wirecall/converter-json'
import { expect } from 'vitest'
import { defineService, ServiceFactory } from './index.js'

export function factory(server, client, options = {}) {
  return new ServiceFactory({ baseUrl: server.url('/v1'), client, converters: [jsonConverter()], ...options })
}

/** The method `Test.call` for one endpoint, giving promises. */
export function method(server, client, endpoint, options = {}) {
  return factory(server, client, options).create(defineService('Test', { call: endpoint }), promise).call
}

const noNetwork = {
  newCall() {
    throw new Error('this test sends nothing')
  },
}

/** The request that `Test.call` would send. */
export function requestOf(endpoint, args, options = {}) {
  const services = factory({ url: (path) => `https://api.test${path}` }, noNetwork, options)
  return services.create(defineService('Test', { call: endpoint })).call(args).request
}

/** Matches a `usage` error that names the method and holds `text`. */
export function usage(text) {
  const message = expect.toSatisfy((actual) => actual.startsWith('Test.call: ') && actual.includes(text), text)
  return expect.objectContaining({ kind: 'usage', message })
}
