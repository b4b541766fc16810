import { type HttpRequest, isSecretParameter, redactHeader, redactUrl, UsageError } from '@wirecall/core'
import { redactText } from './redact-text.js'

/** More names to hide, of headers, query parameters and body fields alike; or `false` to hide nothing. */
export type Redaction = readonly string[] | false

export function checkRedaction(owner: string, redact: Redaction = []): Redaction {
  if (redact === false || (Array.isArray(redact) && redact.every((name) => typeof name === 'string'))) return redact
  throw new UsageError(`${owner}: redact must be a list of names, or false`)
}

/** Hides the usual secrets, those that a request is tagged with, and those that the user named. */
export class Redactor {
  readonly #names: readonly string[] | undefined

  constructor(redact: Redaction, request: HttpRequest) {
    this.#names = redact ? redact.concat(request.secretNames) : undefined
  }

  url(url: string): string {
    return this.#names ? redactUrl(url, this.#names) : url
  }

  header(name: string, value: string): string {
    return this.#names ? redactHeader(name, value, this.#names) : value
  }

  text(text: string): string {
    const names = this.#names?.map((name) => name.toLowerCase())
    if (!names) return text
    // Servers that echo a request put its headers in the body.
    return redactText(
      text,
      (name) => isSecretParameter(name) || /cookie/i.test(name) || names.includes(name.toLowerCase()),
    )
  }
}
