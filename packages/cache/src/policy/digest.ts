import { hash } from 'node:crypto'

/** SHA-256, cut to 128 bits, in hexadecimal. */
export function digest(text: string): string {
  return hash('sha256', text, 'hex').slice(0, 32)
}
