import { HttpClient, type HttpClientOptions } from '@wirecall/client'
import type { Protocol } from '@wirecall/core'
import { MockServer } from '@wirecall/mock-server'
import { test as base, type TestAPI } from 'vitest'

interface Fixtures {
  server: MockServer
  /** Trusts `server`, and speaks its protocol. Use `client.with(…)` for other options. */
  client: HttpClient
}

/** The options with which a client reaches `server`. */
export function optionsFor(server: MockServer, protocol: Protocol): HttpClientOptions {
  return { protocols: [protocol], tls: protocol === 'h2' ? { ca: server.ca } : undefined }
}

/** vitest's `test`, with a fresh server and client on `protocol` for each test. */
export function testOver(protocol: Protocol): TestAPI<Fixtures> {
  return base.extend<Fixtures>({
    // biome-ignore lint/correctness/noEmptyPattern: vitest reads a fixture's dependencies from this pattern
    server: async ({}, use) => {
      await using server = await MockServer.start({ protocol })
      await use(server)
    },
    client: async ({ server }, use) => {
      // No read timeout, so that a test of canceling cannot pass by waiting for one.
      const client = new HttpClient({ ...optionsFor(server, protocol), timeouts: { read: 0 } })
      await use(client)
      client.dispatcher.cancelAll()
      await client.close()
    },
  })
}

export const test: TestAPI<Fixtures> = testOver('http/1.1')

/** The table from which behaviour tests run: `describe.each(PROTOCOLS)`, then `testOver(protocol)`. */
export const PROTOCOLS: readonly Protocol[] = ['http/1.1', 'h2']
