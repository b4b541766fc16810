import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { request } from 'wirecall'
import { retry } from 'wirecall/retry'
import servers from '../servers.json'

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

describe.each(['http', 'h2'])('over %s', (name) => {
  const api = request.with({ baseUrl: servers[name], tls: { ca: servers.ca } })

  test('bytes move while time stands still', async () => {
    for (const id of ['1', '2', '3']) expect(await api(`items/${id}`).json()).toEqual({ id })
    expect(await api.post('count', { body: 'x'.repeat(100_000) }).json()).toEqual({ bytes: 100_000 })
    expect(await api('large').bytes()).toHaveLength(5_000_000)
  })

  test('advancing time fires a read timeout', async () => {
    const body = (await api('half').stream()).getReader()
    await body.read()

    const outcome = body.read().catch((error) => error.code)
    await vi.advanceTimersByTimeAsync(11_000)

    expect(await outcome).toBe('READ_TIMEOUT')
  })

  test('advancing time ends a back-off', async () => {
    const interceptors = [retry({ attempts: 2, onRetry: () => void vi.advanceTimersByTimeAsync(50_000) })]

    await expect(api('busy', { interceptors })).rejects.toMatchObject({ status: 503 })
  })
})
