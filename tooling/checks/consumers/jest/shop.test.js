const { request } = require('wirecall')
const { retry } = require('wirecall/retry')
const servers = require('../servers.json')

describe.each(['http', 'h2'])('over %s', (name) => {
  const api = request.with({ baseUrl: servers[name], tls: { ca: servers.ca } })
  afterEach(() => jest.useRealTimers())

  test.each(['useRealTimers', 'useFakeTimers'])('calls work after %s', async (timers) => {
    jest[timers]()

    expect(await api('items/1').json()).toEqual({ id: '1' })
    expect(await api('items/2').json()).toEqual({ id: '2' })
    expect(await api.post('count', { body: Buffer.alloc(100_000) }).json()).toEqual({ bytes: 100_000 })
    expect(await api.post('count', { json: { a: [new Date(0)] } }).json()).toEqual({ bytes: 34 })
    await expect(api('missing')).rejects.toMatchObject({ status: 404 })
  })

  test('fake time fires a timeout, and ends a back-off', async () => {
    jest.useFakeTimers()
    const stalled = api('stall', { timeouts: { call: 3_600_000 } }).catch((error) => error.code)
    await jest.advanceTimersByTimeAsync(3_600_000)
    expect(await stalled).toBe('CALL_TIMEOUT')

    const onRetry = jest.fn(() => void jest.advanceTimersByTimeAsync(50_000))
    const interceptors = [retry({ attempts: 2, onRetry })]
    await expect(api('busy', { interceptors })).rejects.toMatchObject({ status: 503 })
    expect(onRetry).toHaveBeenCalledTimes(1)
  })
})
