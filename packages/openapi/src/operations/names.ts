function wordsOf(text: string): string[] {
  return (
    text
      .normalize('NFC')
      .match(/[\p{L}\p{Nl}\p{Nd}\p{Mn}\p{Mc}]+/gu)
      ?.flatMap((word) => word.match(/\p{ID_Continue}+/gu) ?? []) ?? []
  )
}

const capitalize = (word: string) => word.replace(/^[a-z]/, (letter) => letter.toUpperCase())
const asIdentifier = (name: string) => (name === '' || /^\p{ID_Start}/u.test(name) ? name : `_${name}`)

/** `simple-user` gives `SimpleUser`. Text with no letter or digit gives `''`. */
export function pascalCase(text: string): string {
  return asIdentifier(wordsOf(text).map(capitalize).join(''))
}

/** `repos/list-for-org`, `HTTPGet` and `GET_USER` give `reposListForOrg`, `httpGet` and `getUser`. */
export function camelCase(text: string): string {
  const [first = '', ...others] = wordsOf(/[a-z]/.test(text) ? text : text.toLowerCase())
  const lowered = first.replace(/^[A-Z]+(?=[A-Z][a-z])|^[A-Z]+/, (letters) => letters.toLowerCase())
  return asIdentifier(lowered + others.map(capitalize).join(''))
}

/** Hands out names, each once. */
export class NameTable {
  readonly #taken: Set<string>
  readonly #lastNumbers = new Map<string, number>()

  constructor(reserved: readonly string[] = []) {
    this.#taken = new Set(reserved)
  }

  has(name: string): boolean {
    return this.#taken.has(name)
  }

  /** `wanted`, or if that is taken, `wanted` with a number. */
  take(wanted: string): string {
    let name = wanted
    let number = this.#lastNumbers.get(wanted) ?? 1
    while (this.#taken.has(name)) name = `${wanted}${/\d$/.test(wanted) ? '_' : ''}${++number}`
    this.#lastNumbers.set(wanted, number)
    this.#taken.add(name)
    return name
  }
}
