import type { BodySource } from '@wirecall/core'
import type { DiskLruCache, Snapshot } from '@wirecall/disk-lru'
import type { StoredBody, StoredEntry } from './cache-store.js'
import { decodeFirstValue, NO_ID } from './disk-format.js'

const CHUNK = 256 * 1024

/** `undefined` if there is no such entry. */
export async function readEntry(files: DiskLruCache, fileKey: string): Promise<StoredEntry | undefined> {
  const variant = fileKey.slice(fileKey.lastIndexOf('-') + 1)
  const bytes = await files.read(fileKey)
  if (!bytes) return undefined
  const small = decodeFirstValue(bytes)
  if (Buffer.compare(small.id, NO_ID) === 0) return { variant, head: small.head, body: small.body }

  // Another process may replace the entry at any moment, and only a snapshot has a head and a length of one version.
  const snapshot = await files.get(fileKey)
  if (!snapshot) return undefined
  try {
    const { id, head, body } = decodeFirstValue(await snapshot.read(0))
    const length = snapshot.lengths[1]
    return { variant, head, body: length ? new DiskBody(files, fileKey, id, length) : body }
  } finally {
    snapshot.close()
  }
}

/** A body in a file of its own, which is opened only when it is wanted. */
export class DiskBody implements StoredBody {
  readonly id: Uint8Array
  readonly length: number
  readonly #files: DiskLruCache
  readonly #fileKey: string

  constructor(files: DiskLruCache, fileKey: string, id: Uint8Array, length: number) {
    this.#files = files
    this.#fileKey = fileKey
    this.id = id
    this.length = length
  }

  async open(start: number, end: number): Promise<BodySource | undefined> {
    const snapshot = await this.snapshot()
    if (!snapshot) return undefined
    let position = start
    const close = () => {
      position = end
      snapshot.close()
    }
    const read = async () => {
      if (position >= end) return void close()
      const from = position
      position = Math.min(from + CHUNK, end)
      return snapshot.read(1, from, position)
    }
    return { read, close }
  }

  /** `undefined` if the entry no longer has this body. */
  async snapshot(): Promise<Snapshot | undefined> {
    const snapshot = await this.#files.get(this.#fileKey)
    let isSame = false
    try {
      isSame = snapshot !== undefined && Buffer.compare(decodeFirstValue(await snapshot.read(0)).id, this.id) === 0
      return isSame ? snapshot : undefined
    } finally {
      if (!isSame) snapshot?.close()
    }
  }
}
