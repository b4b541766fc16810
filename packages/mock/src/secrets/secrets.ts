import { isSecretHeader, isSecretParameter } from '@wirecall/core'

/** Letters alone, so that it is the same in a URL, a header, a cookie and JSON when a replay sends it back. */
export const REDACTED = 'REDACTED'

/**
 * `sure` is a name such as `client_secret`. `likely` is any other that a log would hide, such as `key` or `code`, which
 * in a response is more often data that the test needs.
 */
type Suspicion = 'sure' | 'likely' | undefined

// These are tested against a `plain` name.
const SURE =
  /(?:secrets?|passw(?:or)?ds?|pwd|passphrase|passcode|token|jwt|assertion|credentials?|authorization|cookies?|signature|sessionid|verifier|(?:device|auth|authorization)code|(?:api|app|access|secret|private|client|consumer|subscription|signing|encryption|auth|license|master|session)key(?:s|id)?|^otp|^pass)(?:value|string|hash|confirmation)?$/
const HARMLESS =
  /(?:page|paging|pagination|next|prev|previous|continuation|cursor|sync|delta)token$|tokentype$|tokens$|keywords?$|passengers?|(?:idempotency|sort|partition|public|websocket)key$/
const LOOKS_RANDOM = /^(?![\da-f]{8}-[\da-f]{4}-)(?=\D*\d)[\w+=-]{20,}$/i

/** Knows a cassette's secrets: by their names, and by their values once it has met them. */
export class Secrets {
  readonly #named = new Set<string>()
  readonly #kept: ReadonlySet<string>
  readonly #values = new Set<string>()
  readonly #lengths = new Set<number>()
  /** The values of kept fields, and the names of secret ones: tests do use "client_secret" as a client's secret. */
  readonly #spared = new Set<string>()
  #pattern: RegExp | undefined

  constructor(redact: readonly string[], keep: readonly string[]) {
    this.#kept = new Set(keep.map(plain))
    this.addNames(redact)
  }

  /** Grows with each new name. */
  get nameCount(): number {
    return this.#named.size
  }

  keeps(name: string): boolean {
    return this.#kept.has(plain(name))
  }

  addNames(names: readonly string[]): void {
    for (const name of names) this.#named.add(plain(name))
  }

  suspicion(name: string, isHeader = false): Suspicion {
    const word = plain(name)
    if (this.#named.has(word)) return 'sure'
    if (this.#kept.has(word) || HARMLESS.test(word)) return undefined
    if (SURE.test(word)) return 'sure'
    return (isHeader ? isSecretHeader(name) : isSecretParameter(name)) ? 'likely' : undefined
  }

  /** Whether a field's value must go. `isData` is for a response's body. A value that must go is remembered. */
  hides(name: string, value: string, isData: boolean): boolean {
    const suspicion = this.suspicion(name)
    if (!suspicion && this.#kept.size > 0 && this.keeps(name)) this.#spared.add(value)
    if (!suspicion || value === '' || (suspicion === 'likely' && isData && !LOOKS_RANDOM.test(value))) return false
    this.#spared.add(name)
    this.learn(value, suspicion)
    return true
  }

  /** Remembers a secret, unless it is so short or plain that ordinary text could hold it by chance. */
  learn(value: string, suspicion: Suspicion): void {
    const isMixed = /[a-z]/i.test(value) && /[^a-z]/i.test(value)
    const shortest = suspicion === 'sure' && isMixed ? 6 : 12
    if (value.length < shortest || /^[\d.+-]*$/.test(value) || value.includes(REDACTED) || this.#values.has(value))
      return
    if (suspicion !== 'sure' && /\s/.test(value)) return
    const inJson = JSON.stringify(value).slice(1, -1)
    const inForm = new URLSearchParams({ '': value }).toString().slice(1)
    const forms = [value, inJson, inJson.replaceAll('/', '\\/'), inForm, inForm.replaceAll('+', '%20')]
    for (const form of forms) {
      this.#values.add(form)
      this.#lengths.add(form.length)
    }
    this.#pattern = undefined
  }

  /** Hides every remembered value, wherever it stands. `keepsLength` is for binary formats, which count their bytes. */
  scrub(text: string, keepsLength = false): string {
    if (this.#values.size === 0) return text
    // By their starts, since a pattern cannot hold a very long value.
    const starts = () => new Set(Array.from(this.#values, (value) => escapePattern(value.slice(0, 6))))
    this.#pattern ??= new RegExp([...starts()].join('|'), 'g')
    const pattern = this.#pattern
    let shown = ''
    let copied = 0
    pattern.lastIndex = 0
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      const length = this.#longestAt(text, match.index)
      pattern.lastIndex = match.index + (length || 1)
      if (length === 0) continue
      shown += text.slice(copied, match.index) + (keepsLength ? '*'.repeat(length) : REDACTED)
      copied = pattern.lastIndex
    }
    return shown + text.slice(copied)
  }

  #longestAt(text: string, at: number): number {
    let longest = 0
    for (const length of this.#lengths) {
      const value = text.slice(at, at + length)
      if (value.length > longest && this.#values.has(value) && !this.#spared.has(value)) longest = value.length
    }
    return longest
  }
}

/** A name in lower case, with nothing between its words. */
export function plain(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\d]/gu, '')
}

function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
}
