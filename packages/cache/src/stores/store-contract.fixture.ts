import { expect, test } from 'vitest'
import type { CacheStore, EntryKey } from '../index.js'

const KEY: EntryKey = { resource: 'https://example.test/a', owner: '', variant: 'v1' }
const OWNER = 'f'.repeat(32)
const bytes = (text: string) => Buffer.from(text, 'latin1')
const text = (from: Uint8Array) => Buffer.from(from).toString('latin1')

/** The tests that every `CacheStore` must pass. `create` gives an empty one, for bodies of at least 500 kB. */
export function testStoreContract(create: () => CacheStore | Promise<CacheStore>): void {
  const withStore = (name: string, body: (tools: ReturnType<typeof toolsFor>) => Promise<void>) =>
    test(name, async () => {
      const store = await create()
      try {
        await body(toolsFor(store))
      } finally {
        await store.close?.()
      }
    })

  withStore('it gives back every byte value, and an empty body', async ({ put, get }) => {
    const all = text(Uint8Array.from({ length: 256 }, (_, byte) => byte))
    expect(await get()).toEqual([])
    await put({}, all, all)
    await put({ variant: 'v2' }, 'head', '')

    expect(await get()).toEqual([`v1 ${all} ${all}`, 'v2 head '])
  })

  withStore('a put replaces the entry with the same key, and no other', async ({ put, get }) => {
    await put({}, 'old', 'old')
    await put({ owner: OWNER }, 'owned', 'x')
    await put({ resource: `${KEY.resource}/` }, 'other', 'x')
    await get()
    await put({}, 'new', 'new')

    expect([await get(), await get({ owner: OWNER })]).toEqual([['v1 new new'], ['v1 owned x']])
  })

  withStore('delete takes one entry, and deleteResource those of every owner', async ({ store, put, get }) => {
    const other = { resource: 'https://example.test/{b}*' }
    for (const key of [{}, { variant: 'v2' }, { owner: OWNER }, other]) await put(key, 'h', 'b')
    await get()
    await store.delete(KEY)
    await store.delete(KEY)
    expect([await get(), await get({ owner: OWNER })]).toEqual([['v2 h b'], ['v1 h b']])

    await store.deleteResource(KEY.resource)
    expect([await get(), await get({ owner: OWNER }), await get(other)]).toEqual([[], [], ['v1 h b']])
  })

  withStore('it lists, measures and clears', async ({ store, put, get, heads }) => {
    await Promise.all([put({}, 'one', 'x'.repeat(1000)), put({ owner: OWNER }, 'two', '')])
    await store.flush?.()
    expect(await heads()).toEqual(['one', 'two'])
    expect(await store.size()).toBeGreaterThanOrEqual(1006)
    await get()

    await store.clear()
    expect([await get(), await heads(), await store.size()]).toEqual([[], [], 0])
  })

  withStore('a large body can be given a new head, and be replaced by a small one', async ({ store, put, get }) => {
    const large = '0123456789'.repeat(50_000)
    const writer = await store.openWriter?.(KEY)
    if (writer) {
      await writer.write(bytes(large.slice(0, 7)))
      await writer.write(bytes(large.slice(7)))
      expect(await get()).toEqual([])
      await writer.commit(bytes('old'))
    } else await put({}, 'old', large)
    const [{ body }] = await store.get(KEY.resource, '')
    await store.put(KEY, bytes('new'), body)
    expect(await get()).toEqual([`v1 new ${large}`])

    await put({}, 'small', 'x')
    if (!(body instanceof Uint8Array)) {
      expect(await body.open(0, 1)).toBeUndefined()
      await store.put(KEY, bytes('late'), body)
    }
    expect(await get()).toEqual(['v1 small x'])
  })

  withStore('an aborted writer changes nothing', async ({ store, put, get }) => {
    await put({}, 'kept', 'x')
    const writer = await store.openWriter?.(KEY)
    await writer?.write(bytes('part'))
    writer?.abort()

    expect(await get()).toEqual(['v1 kept x'])
  })
}

function toolsFor(store: CacheStore) {
  return {
    store,
    put: (key: Partial<EntryKey>, head: string, body: string) =>
      store.put({ ...KEY, ...key }, bytes(head), bytes(body)),
    async get({ resource = KEY.resource, owner = '' }: Partial<EntryKey> = {}) {
      const found: string[] = []
      for (const { variant, head, body } of await store.get(resource, owner)) {
        let whole = body instanceof Uint8Array ? text(body) : ''
        const source = body instanceof Uint8Array ? undefined : await body.open(0, body.length)
        for (let chunk = await source?.read(); chunk; chunk = await source?.read()) whole += text(chunk)
        found.push(`${variant} ${text(head)} ${whole}`)
      }
      return found.sort()
    },
    async heads() {
      const found: string[] = []
      for await (const head of store.heads()) found.push(text(head))
      return found.sort()
    },
  }
}
