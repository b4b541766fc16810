import { UsageError } from '@wirecall/core'

/** Something sloppy in the document, and how it was read. */
export interface Warning {
  /** A file and a JSON pointer, such as `shop.yaml#/paths/~1orders/get`. */
  readonly place: string
  /** What is wrong, and what the generator made of it. */
  readonly message: string
}

/** Collects warnings, each once. */
export class Warnings {
  readonly #byText = new Map<string, Warning>()

  add({ place }: { readonly place: string }, message: string): void {
    this.#byText.set(`${place} ${message}`, { place: oneLine(place), message: oneLine(message) })
  }

  list(): Warning[] {
    return [...this.#byText.values()]
  }
}

export function invalidDocument(file: string, problem: string): UsageError {
  return new UsageError(oneLine(`${file}: ${problem}`), { code: 'INVALID_DOCUMENT' })
}

/** The document's text must not be able to forge a line of output, or to drive a terminal. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ')
}

/** A value of the document, for a message. */
export function show(value: unknown): string {
  const text = JSON.stringify(value) ?? 'nothing'
  return text.length > 160 ? `${text.slice(0, 160)}…` : text
}
