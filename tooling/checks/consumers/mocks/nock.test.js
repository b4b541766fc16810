import { test } from 'node:test'
import nock from 'nock'
import { servers } from '../servers.js'
import { expectMocked } from './expect-mocked.js'

nock(servers.http).delete('/items/7').reply(200, { by: 'mock' })

test('nock answers under the override, and a call that goes round it gets a warning', expectMocked)
