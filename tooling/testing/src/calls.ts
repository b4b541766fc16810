import type { HttpClient } from '@wirecall/client'
import { type CallFactory, HttpRequest, type HttpRequestInit, type HttpResponse } from '@wirecall/core'
import { expect } from 'vitest'

export function send(client: CallFactory, url: string, init?: HttpRequestInit): Promise<HttpResponse> {
  return client.newCall(new HttpRequest(url, init)).execute()
}

export async function textOf(client: CallFactory, url: string, init?: HttpRequestInit): Promise<string> {
  return (await send(client, url, init)).body.text()
}

/** What `work` rejects with. Fails the test if it resolves. */
export function failureOf(work: Promise<unknown>): Promise<unknown> {
  return work.then(
    () => expect.fail('expected a failure, but it succeeded'),
    (error: unknown) => error,
  )
}

/** Asserts that no slot is held, nothing is queued and no connection is in use. */
export function expectAllGivenBack({ dispatcher, pool }: HttpClient): void {
  const inUse = pool.connectionCount - pool.idleConnectionCount
  expect({ running: dispatcher.runningCount, queued: dispatcher.queuedCount, inUse }).toEqual({
    running: 0,
    queued: 0,
    inUse: 0,
  })
}

/** A promise, and the function that resolves it. */
export function gate(): { opened: Promise<void>; open(): void } {
  let open = () => {}
  const opened = new Promise<void>((resolve) => {
    open = resolve
  })
  return { opened, open }
}
