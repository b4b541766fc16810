import { test } from 'node:test'
import { HttpResponse, http } from 'msw'
import { setupServer } from 'msw/node'
import { servers } from '../servers.js'
import { expectMocked } from './expect-mocked.js'

setupServer(http.delete(`${servers.http}/items/7`, () => HttpResponse.json({ by: 'mock' }))).listen()

test('msw answers under the override, and a call that goes round it gets a warning', expectMocked)
