// biome-ignore assist/source/organizeImports: the fakes must come first
import { timers } from './fake-time.fixture.js'
import { connect } from 'node:net'
import { HttpClient } from '@wirecall/client'
import { HttpRequest } from '@wirecall/core'

const { url, ca, protocol } = JSON.parse(process.argv[2])
// The first address never answers, so that the second is reached only if a real timer starts it.
const client = new HttpClient({
  protocols: [protocol],
  tls: { ca },
  proxy: false,
  dns: () => ['127.0.0.2', '127.0.0.1'],
  socketFactory: ({ address, port }) => (address === '127.0.0.1' ? connect(port, address) : new Promise(() => {})),
})
const call = (path, init = {}, caller = client) =>
  caller
    .newCall(new HttpRequest(url + path, init))
    .execute()
    .then(async ({ body }) => (await body.bytes()).length)
    .catch(({ code }) => code)

// That first address has no socket to keep the process alive.
process.stdin.resume()
const outcomes = [
  await call('echo'),
  await call('echo'),
  await call('echo', { method: 'POST', body: Buffer.alloc(200_000) }),
]
const requestHeadersEnd = () => void Promise.resolve().then(() => timers.tick(10_000))
outcomes.push(await call('stall', {}, client.with({ eventListener: { requestHeadersEnd } })))
await call('echo')
timers.reset()
outcomes.push(await call('stall', { timeouts: { read: 50 } }))
console.log(JSON.stringify(outcomes))
process.stdin.destroy()
