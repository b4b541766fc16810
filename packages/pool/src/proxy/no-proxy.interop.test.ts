import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { MockServer } from '@wirecall/mock-server'
import { afterAll, expect, it } from 'vitest'
import { NO_PROXY_CASES } from './no-proxy.fixture.js'

const [proxy, origin] = [await MockServer.start(), await MockServer.start()]
proxy.handle(() => ({ body: 'proxy' }))
origin.handle(() => ({ body: 'direct' }))
afterAll(() => Promise.all([proxy.close(), origin.close()]))

it.each(NO_PROXY_CASES)('curl agrees: NO_PROXY=%s sends %s directly: %s', async (noProxy, host, isDirect) => {
  // Whatever the host, a direct connection goes to the server here. Through a proxy, that makes curl ask for a tunnel.
  const args = ['-q', '-s', '-m', '10', '--connect-to', `::127.0.0.1:${origin.port}`, `http://${host}/`]
  const env = { PATH: process.env.PATH, http_proxy: proxy.url('/'), NO_PROXY: noProxy }
  const before = proxy.connections.length
  proxy.enqueue(...(isDirect ? [] : [{ status: 403 }]))

  const { stdout } = await promisify(execFile)('curl', args, { env }).catch((error) => error)

  expect([stdout === 'direct', proxy.connections.length === before]).toEqual([isDirect, isDirect])
})
