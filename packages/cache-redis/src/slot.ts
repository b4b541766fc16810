/** A key's place in a cluster: the CRC-16 (XMODEM) of what is in its first braces, or of all of it, modulo 16,384. */
export function slotOf(key: string): number {
  let crc = 0
  for (const byte of Buffer.from(hashTagOf(key) || key)) {
    let top = (crc >> 8) ^ byte
    top ^= top >> 4
    crc = ((crc << 8) ^ (top << 12) ^ (top << 5) ^ top) & 0xffff
  }
  return crc % 16_384
}

export function hashTagOf(key: string): string | undefined {
  const start = key.indexOf('{')
  const end = key.indexOf('}', start)
  return start < 0 || end < 0 ? undefined : key.slice(start + 1, end)
}
