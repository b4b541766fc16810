import { Readable } from 'node:stream'
import { expect, test, vi } from 'vitest'
import { HttpHeaders } from './headers.js'
import { HttpRequest } from './request.js'
import { HttpResponse } from './response.js'

const request = new HttpRequest('https://a.test/')
const respond = (init) => new HttpResponse({ request, status: 200, ...init })

test('only 2xx is ok, and a status has three digits', () => {
  expect([199, 200, 299, 300].map((status) => respond({ status }).ok)).toEqual([false, true, true, false])
  for (const status of [99, 1000, 200.5, '200']) expect(() => respond({ status })).toThrow('status must be')
})

test('a copy shares the body, and a new status drops the old reason', async () => {
  const original = respond({ message: 'OK', body: 'x', sentAt: 1, receivedAt: 2 })

  const copy = original.withHeader('a', '1').with({ status: 201 })

  expect(copy).toMatchObject({ status: 201, message: '', sentAt: 1, receivedAt: 2 })
  expect([await copy.body.text(), original.body.isUsed, original.headers.size]).toEqual(['x', true, 0])
})

test('a new body loses the old length, and keeps the bound', async () => {
  const original = respond({ headers: { 'content-length': '1' }, body: Readable.from(['x']), maxBufferedBytes: 2 })

  const copy = original.with({ body: Readable.from(['abc']) })

  expect([original.body.contentLength, copy.body.contentLength, copy.headers.size]).toEqual([1, undefined, 0])
  await expect(copy.body.text()).rejects.toMatchObject({ kind: 'limit' })
})

test('related responses have no body, and closing one leaves the real body alone', async () => {
  const network = respond({ body: 'x', networkResponse: 'self' })
  const response = network.with({ status: 203, priorResponse: respond({ status: 302, body: 'moved' }) })

  response.networkResponse.close()

  expect([response.networkResponse.status, response.networkResponse.networkResponse]).toEqual([200, undefined])
  expect([await response.priorResponse.body.text(), await response.body.text()]).toEqual(['', 'x'])
  expect(response.with({ priorResponse: null }).priorResponse).toBeUndefined()
})

test('trailers that come later show in every copy', () => {
  let trailers = HttpHeaders.empty
  const copy = respond({ trailers: () => trailers }).withHeader('a', '1')

  trailers = new HttpHeaders({ sum: '1' })

  expect(copy.trailers.get('sum')).toBe('1')
})

test('disposal closes the body and the socket', async () => {
  const [body, socket] = [Readable.from(['x']), { destroy: vi.fn() }]

  await respond({ status: 101, body, socket })[Symbol.asyncDispose]()

  expect([body.destroyed, socket.destroy.mock.calls.length]).toEqual([true, 1])
})

test('a corrected Content-Type decides how the body is decoded', async () => {
  const response = respond({ headers: { 'content-type': 'text/plain' }, body: Uint8Array.of(0xe9) })

  expect(await response.withHeader('content-type', 'text/plain; charset=latin1').body.text()).toBe('é')
})

test('a body that is not text, bytes or a stream is refused', () => {
  expect(() => respond({ body: { id: 1 } })).toThrow(expect.objectContaining({ kind: 'usage' }))
})
