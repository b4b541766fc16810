import { MockServer } from '@wirecall/mock-server'
import { runScript } from '@wirecall/testing'
import { expect } from 'vitest'
import { unreliable } from './soak-script.fixture.js'

/** Makes `calls` calls from a process of their own, half over each protocol, and checks what is left. */
export async function soak(calls) {
  await using http1 = await MockServer.start({ record: false })
  await using http2 = await MockServer.start({ record: false, protocol: 'h2' })
  const repeatedPosts = []
  http1.handle(unreliable(2, repeatedPosts))
  http2.handle(unreliable(3, repeatedPosts))
  const job = JSON.stringify({ urls: [http1.url('/'), http2.url('/')], ca: http2.ca, calls })

  const { stdout } = await runScript(new URL('./soak-client.fixture.ts', import.meta.url), [job])

  const { before, after, tally, faults } = JSON.parse(stdout)
  expect({ faults, repeatedPosts }).toEqual({ faults: [], repeatedPosts: [] })
  expect(Object.values(tally).reduce((sum, count) => sum + count)).toBe(calls)
  expect(Object.keys(tally).filter((outcome) => tally[outcome] === 0)).toEqual([])
  expect(after).toMatchObject({ busy: 0, active: [], files: before.files })
  // Over 100,000 calls, this is 20 bytes a call.
  expect(after.heap - before.heap).toBeLessThan(2_000_000)
}
