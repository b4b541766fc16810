import assert from 'node:assert/strict'
import { request } from 'wirecall'
import { fetchTransport, overrideTransport } from 'wirecall/mock'
import { servers } from '../servers.js'

/** Given a mock that answers `DELETE /items/7` with `{ by: 'mock' }`. */
export async function expectMocked() {
  const api = request.with({ baseUrl: servers.http })
  const warnings = []
  process.on('warning', ({ name, message }) => name.startsWith('Wirecall') && warnings.push(message))

  const override = overrideTransport(fetchTransport())
  assert.deepEqual(await api.delete('items/7').json(), { by: 'mock' })
  assert.deepEqual(warnings, [])
  override.restore()

  for (const id of ['1', '2']) assert.deepEqual(await api(`items/${id}`).json(), { id })
  assert.equal(warnings.length, 1)
  assert.match(warnings[0], /overrideTransport\(fetchTransport\(\)\)/)
}
