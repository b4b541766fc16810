/** Each gives a function that downloads `/large`, and gives the number of bytes. */
export const DOWNLOADERS: Readonly<Record<string, (origin: string) => Promise<() => Promise<number>>>> = {
  async wirecall(origin) {
    const { createApi, defineService, get, raw } = await import('wirecall')
    const api = createApi(defineService('Files', { large: get('large', { response: raw() }) }), { baseUrl: origin })
    return async () => {
      let size = 0
      for await (const chunk of await api.large()) size += chunk.length
      return size
    }
  },

  async 'Pool.dispatch'(origin) {
    const pool = new (await import('undici')).Pool(origin)
    return () =>
      new Promise((resolve, reject) => {
        let size = 0
        pool.dispatch(
          { method: 'GET', path: '/large' },
          {
            onRequestStart() {},
            onResponseStart() {},
            onResponseData(_controller, chunk) {
              size += chunk.length
            },
            onResponseEnd: () => resolve(size),
            onResponseError: (_controller, error) => reject(error),
          },
        )
      })
  },
}
