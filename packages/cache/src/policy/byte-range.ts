/** From `start` up to, but not including, `end`. */
export interface ByteRange {
  readonly start: number
  readonly end: number
}

const ONE_RANGE = /^bytes=(\d{0,15})-(\d{0,15})$/i

/** The part of a body that a `Range` asks for. Several parts, or none that exists, are left to the server. */
export function parseRange(header: string, length: number): ByteRange | undefined {
  const [, first, last] = ONE_RANGE.exec(header) ?? []
  if (!first && !last) return undefined
  const start = first ? Number(first) : Math.max(0, length - Number(last))
  const end = first && last ? Math.min(Number(last) + 1, length) : length
  return start < end ? { start, end } : undefined
}
