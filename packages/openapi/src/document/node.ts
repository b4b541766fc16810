/** One file of a document. */
export interface SourceFile {
  readonly url: URL
  /** For messages: a path from the working directory, or a URL with no secrets. */
  readonly name: string
}

function isObject(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** A value that knows its place in the document. What is absent, or of the wrong type, reads as nothing. */
export class Node {
  readonly value: unknown
  readonly file: SourceFile
  readonly parent: Node | undefined
  readonly key: string

  constructor(value: unknown, file: SourceFile, parent?: Node, key = '') {
    this.value = value
    this.file = file
    this.parent = parent
    this.key = key
  }

  get place(): string {
    if (!this.parent) return `${this.file.name}#`
    return `${this.parent.place}/${this.key.replaceAll('~', '~0').replaceAll('/', '~1')}`
  }

  get isObject(): boolean {
    return isObject(this.value)
  }

  /** The plain value of a member. */
  at(key: string): unknown {
    const { value } = this
    const isOwn = typeof value === 'object' && value !== null && Object.hasOwn(value, key)
    return isOwn ? (value as Record<string, unknown>)[key] : undefined
  }

  has(key: string): boolean {
    return this.at(key) !== undefined
  }

  get(key: string): Node {
    return new Node(this.at(key), this.file, this, key)
  }

  /** A number counts, since YAML makes one of an unquoted name such as 404. */
  text(key: string): string | undefined {
    const value = this.at(key)
    return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined
  }

  number(key: string): number | undefined {
    const value = this.at(key)
    return Number.isFinite(value) ? (value as number) : undefined
  }

  flag(key: string): boolean {
    const value = this.at(key)
    return value === true || value === 'true'
  }

  /** The members of the object under `key`, or else of this one. */
  members(key?: string): Node[] {
    if (key !== undefined) return this.has(key) ? this.get(key).members() : []
    return isObject(this.value) ? Object.keys(this.value).map((name) => this.get(name)) : []
  }

  /** The items of the array under `key`. */
  items(key: string): Node[] {
    const items = this.at(key)
    if (!Array.isArray(items)) return []
    const list = this.get(key)
    return items.map((item, index) => new Node(item, this.file, list, String(index)))
  }

  /** The strings in the array under `key`, or the one string that stands in its place. */
  texts(key: string): string[] {
    const value = this.at(key)
    const items: unknown[] = Array.isArray(value) ? value : [value]
    return items.filter((item) => typeof item === 'string' || typeof item === 'number').map(String)
  }
}
