/** By byte, the bits in its code, as a digit of base 36. The codes follow from that (RFC 7541, appendix B). */
const LENGTHS =
  'dnsssssssoussussssssssusssssssss6aacd68baa8b8666555666666678f6cad67777777777777777777777878djde6f565656665776665' +
  '67655677777fbedskmkkmmmnmnnnnnonoomnonnnnlmnmnnomlkmmnnlnmmolmnnllmlnmnnkmmmnmmnqqkjmnmpqqqrrqopjlqrrqrollqqsrrrkok' +
  'lmllnmmppooqnqrqqrrrrrsrrrrrq'

/** Each key is a code with a 1 before it, which keeps its leading zeros. */
let characters: Map<number, string> | undefined

function listCodes(): Map<number, string> {
  const codes = new Map<number, string>()
  for (let length = 1, code = 2; length <= 30; length++, code *= 2) {
    for (let byte = 0; byte < LENGTHS.length; byte++) {
      if (LENGTHS[byte] === length.toString(36)) codes.set(code++, String.fromCharCode(byte))
    }
  }
  return codes
}

/** Gives one character for each byte. */
export function decodeHuffman(bytes: Uint8Array): string {
  characters ??= listCodes()
  let text = ''
  let code = 1
  for (const byte of bytes) {
    for (let bit = 7; bit >= 0; bit--) {
      code = code * 2 + ((byte >> bit) & 1)
      const character = characters.get(code)
      if (character === undefined) continue
      text += character
      code = 1
    }
  }
  return text
}

/** Whether the text may start or end with a space or a tab, by its first and last bits alone. */
export function mayHaveBlankEdge(bytes: Uint8Array): boolean {
  const first = bytes[0] ?? 0
  let last = ((bytes[bytes.length - 2] ?? 0) << 8) | (bytes[bytes.length - 1] ?? 0)
  // The padding is all ones, and both codes end in a zero.
  while (last & 1) last >>= 1
  return first >> 2 === 0b010100 || first === 0xff || (last & 0b111111) === 0b010100 || (last & 0b111111) === 0b101010
}
