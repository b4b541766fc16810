const DECLARE = `
  import assert from 'node:assert/strict'
  const [httpbin = '', nginx = '', ca = ''] = process.argv.slice(2)
  const Bin = defineService('Bin', {
    query: get('get', { query: typed<{ name: string }>(), response: typed<{ args: object }>() }),
    send: post('post', { body: typed<{ title: string }>(), response: typed<{ json: object }>() }),
    gzip: get('gzip', { response: typed<{ gzipped: boolean }>() }),
    redirect: get('redirect/{times}', { response: typed<{ url: string }>() }),
    status: get('status/{code}'),
    logIn: get('basic-auth/{user}/{password}', { response: typed<{ authenticated: boolean }>() }),
    delay: get('delay/{seconds}'),
    protocol: get('protocol', { response: typed<string>() }),
  })`

const CALL = `
  const bin = connect(httpbin)
  assert.deepEqual((await bin.query({ query: { name: 'é &' } })).args, { name: 'é &' })
  assert.deepEqual((await bin.send({ body: { title: 'é' } })).json, { title: 'é' })
  assert.equal((await bin.gzip()).gzipped, true)
  assert.equal((await bin.redirect({ path: { times: 3 } })).url, httpbin + '/get')
  await bin.status({ path: { code: 204 } })
  await assert.rejects(bin.status({ path: { code: 418 } }), (error) => error instanceof HttpError && error.status === 418)
  const path = { user: 'user-1', password: 'pass' }
  await assert.rejects(bin.logIn({ path }), { status: 401 })
  assert.equal((await bin.logIn({ path, headers: { authorization: 'Basic ' + btoa('user-1:pass') } })).authenticated, true)
  await assert.rejects(bin.delay({ path: { seconds: 3 }, timeouts: { call: 200 } }), { kind: 'timeout' })
  console.log(await connect(nginx).protocol())`

/** The main job, against httpbin and then nginx over TLS. It prints the protocol that nginx saw. */
export const FROM_WIRECALL = `
  import { createApi, defineService, get, HttpError, post, typed } from 'wirecall'
  ${DECLARE}
  const connect = (baseUrl: string) => createApi(Bin, { baseUrl, tls: { ca } })
  ${CALL}`

export const FROM_SMALL_PACKAGES = `
  import { promise } from '@wirecall/adapter-promise'
  import { HttpClient } from '@wirecall/client'
  import { jsonConverter } from '@wirecall/converter-json'
  import { HttpError } from '@wirecall/core'
  import { defineService, get, post, ServiceFactory, typed } from '@wirecall/service'
  ${DECLARE}
  const client = new HttpClient({ tls: { ca } })
  const connect = (baseUrl: string) => new ServiceFactory({ baseUrl, client, converters: [jsonConverter()] }).create(Bin, promise)
  ${CALL}`

export const NGINX_LOCATIONS = `location /protocol { return 200 '"$server_protocol"'; } location /config { return 200 "port: 8080"; }`
