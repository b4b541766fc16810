import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { CertificateAuthority } from '@wirecall/mock-server'
import { freePort, startServer, test } from '@wirecall/testing'
import { expect, onTestFinished } from 'vitest'
import { openWebSocket } from './index.js'
import { collect, echo, startWsServer } from './ws-server.fixture.js'

test.for(['ws', 'wss'])('%s works through tinyproxy, given its password', async (scheme, { client }) => {
  const folder = await mkdtemp(join(tmpdir(), 'wirecall-'))
  onTestFinished(() => rm(folder, { recursive: true }))
  const port = await freePort()
  await writeFile(join(folder, 'config'), `Listen 127.0.0.1\nPort ${port}\nBasicAuth user pass\n`)
  const proxy = await startServer('tinyproxy', ['-d', '-c', join(folder, 'config')], port)
  onTestFinished(() => proxy.stop('SIGKILL'))
  const ca = await CertificateAuthority.create()
  const tls = scheme === 'wss' ? await ca.issue({ names: ['127.0.0.1'] }) : undefined
  const server = await startWsServer({ tls, perMessageDeflate: true })
  const through = (user) => client.with({ proxy: `http://${user}127.0.0.1:${port}`, tls: { ca: ca.cert } })

  await expect(openWebSocket(through(''), server.url)).rejects.toMatchObject({ kind: 'network', phase: 'tunneling' })
  const { socket, peer } = await server.connect(through('user:pass@'))
  echo(peer)
  socket.send('é'.repeat(100_000))
  const { value } = await socket[Symbol.asyncIterator]().next()
  void socket.close()

  expect([value, await collect(socket)]).toEqual(['é'.repeat(100_000), []])
})
