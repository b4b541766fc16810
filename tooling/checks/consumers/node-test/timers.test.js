import assert from 'node:assert/strict'
import { test } from 'node:test'
import { request } from 'wirecall'
import { servers } from '../servers.js'

test('a call works under mock timers', async ({ mock }) => {
  mock.timers.enable()

  assert.deepEqual(await request(`${servers.http}/items/1`).json(), { id: '1' })
})

test('a read timeout fires afterwards', async () => {
  await assert.rejects(request(`${servers.http}/stall`, { timeouts: { read: 50 } }), { code: 'READ_TIMEOUT' })
})
