import assert from 'node:assert/strict'
import { request } from 'wirecall'
import { servers } from '../servers.js'

for (const name of ['http', 'https', 'h2']) {
  const api = request.with({ baseUrl: servers[name], tls: { ca: servers.ca } })

  assert.deepEqual(await api('items/1').json(), { id: '1' })
  assert.deepEqual(await api.post('count', { body: 'x'.repeat(1_000_000) }).json(), { bytes: 1_000_000 })
  await assert.rejects(api('stall', { timeouts: { read: 50 } }), { code: 'READ_TIMEOUT' })
  const large = await api('large')
  console.log(large.raw.protocol, (await large.bytes()).length)
}
