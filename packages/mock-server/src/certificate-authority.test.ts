import { createHash, X509Certificate } from 'node:crypto'
import { once } from 'node:events'
import { connect } from 'node:tls'
import { expect, onTestFinished, test, vi } from 'vitest'
import { CertificateAuthority, MockServer } from './index.js'

async function serve(options) {
  const server = await MockServer.start(options)
  onTestFinished(() => server.close())
  server.handle(() => ({ body: 'ok' }))
  return server
}

async function get(server, options) {
  const socket = connect({ host: '127.0.0.1', port: server.port, ...options })
  await once(socket, 'secureConnect')
  socket.write('GET / HTTP/1.1\r\nConnection: close\r\n\r\n')
  return (await socket.toArray()).join('')
}

const pinOf = (pem) => {
  const key = new X509Certificate(pem).publicKey.export({ type: 'spki', format: 'der' })
  return `sha256/${createHash('sha256').update(key).digest('base64')}`
}

test('the default certificate is shared, covers loopback, and serves HTTP/1.1 beside h2', async () => {
  const server = await serve({ protocol: 'h2' })
  const checkServerIdentity = vi.fn()

  expect(await get(server, { ca: server.ca, servername: 'localhost', checkServerIdentity })).toContain('200 OK')

  expect(server.requests[0]).toMatchObject({ protocol: 'http/1.1', servername: 'localhost' })
  const certificate = new X509Certificate(checkServerIdentity.mock.calls[0][1].raw)
  expect(certificate.checkHost('localhost')).toBe('localhost')
  expect([certificate.checkIP('127.0.0.1'), certificate.checkIP('::1')]).toEqual(['127.0.0.1', '::1'])
  expect(server.pin).toBe(pinOf(certificate.toString()))
  expect((await serve({ tls: true })).ca).toBe(server.ca)
})

test('a certificate from intermediates carries its chain, and is good for its names only', async () => {
  const root = await CertificateAuthority.create()
  const issued = await (await (await root.intermediate()).intermediate()).issue({ names: ['*.a.test'] })
  const server = await serve({ tls: issued })

  expect(await get(server, { ca: root.cert, servername: 'x.a.test' })).toContain('200 OK')
  await expect(get(server, { ca: root.cert, servername: 'b.test' })).rejects.toThrow('altnames')
  expect([issued.pin, root.pin]).toEqual([pinOf(issued.cert), pinOf(root.cert)])
})

test('an expired certificate is refused', async () => {
  const ca = await CertificateAuthority.create()
  const server = await serve({ tls: await ca.issue({ names: ['127.0.0.1'], expired: true }) })

  await expect(get(server, { ca: ca.cert })).rejects.toMatchObject({ code: 'CERT_HAS_EXPIRED' })
})

test('a client certificate can be required, and is recorded', async () => {
  const ca = await CertificateAuthority.create()
  const { key, cert } = await ca.issue({ names: ['user-1'], client: true })
  const server = await serve({ tls: { ca: ca.cert, requestCert: true } })

  await expect(get(server, { ca: server.ca })).rejects.toThrow('certificate required')
  await get(server, { ca: server.ca, key, cert })

  expect(server.requests.map((request) => request.clientCertificate.subject)).toEqual(['CN=user-1'])
})

test('a certificate needs a name', async () => {
  await expect((await CertificateAuthority.create()).issue({ names: [] })).rejects.toThrow('at least one name')
})
