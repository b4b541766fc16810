import { crc32 } from 'node:zlib'

export const SHARED_COUNT = 12
export const LONGEST_BODY = 150_000

/** Shows its URL and version in every part. Some are held in the first value, and some in a file of their own. */
export function bodyFor(path: string, version: number): string {
  const stamp = `${path} ${version};`
  const roll = crc32(stamp) % 16
  return ''.padEnd(roll === 0 ? LONGEST_BODY : roll === 1 ? 70_000 : 4000, stamp)
}

/** Gives whole numbers below a bound, the same ones for the same seed. */
export function randomFrom(seed: number): (bound: number) => number {
  let count = 0
  return (bound) => (crc32(String(crc32(`${seed} ${count++}`))) >>> 4) % bound
}
