import { once } from 'node:events'
import { Readable } from 'node:stream'
import { HttpClient } from '@wirecall/client'
import { buildScript, expectAllGivenBack, textOf } from '@wirecall/testing'
import { expect, onTestFinished, test } from 'vitest'

test('resets that meet TLS writes leave no call hanging, with timeouts and pings off', {
  timeout: 90_000,
}, async () => {
  const script = await buildScript(new URL('./dropping-server.fixture.ts', import.meta.url))
  const server = script.start()
  onTestFinished(() => server.kill() && script.remove())
  const [{ url, ca }] = await once(server, 'message')
  let connections = 0
  const eventListener = { connectEnd: () => connections++ }
  const client = new HttpClient({ tls: { ca }, timeouts: { read: 0, write: 0 }, pingInterval: 0, eventListener })
  const outcomes = new Set()
  async function caller(_, index) {
    while (connections < 25) {
      const init = index % 3 ? {} : { method: 'POST', body: Readable.from(['a', 'b']) }
      outcomes.add(
        await textOf(client, url, init).then(
          () => 'ok',
          ({ kind }) => kind,
        ),
      )
    }
  }

  await Promise.all(Array.from({ length: 100 }, caller))

  expect(outcomes).toEqual(new Set(['ok', 'network']))
  expectAllGivenBack(client)
})
