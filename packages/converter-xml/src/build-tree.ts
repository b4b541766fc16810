export interface XmlReadOptions {
  /**
   * Elements that are an array even when there is one, by name (`item`) or by path (`rss.channel.item`). One that is
   * given by path is an empty array when there is none.
   */
  readonly arrays?: readonly string[]
  /**
   * Drops namespace prefixes and `xmlns` attributes. An attribute keeps its prefix if another has its name.
   * @default false
   */
  readonly removeNamespaces?: boolean
  /**
   * Drops white space around text, but not inside CDATA. Otherwise only white space between elements is dropped.
   *
   * @default false
   */
  readonly trim?: boolean
}

type Fields = Record<string, unknown>

interface OpenElement {
  readonly name: string
  /** Empty when no entry of `arrays` needs it. */
  readonly path: string
  readonly attributes: Readonly<Record<string, string>>
  children: Fields | undefined
  text: string
  /** Where in `text` the first CDATA starts and the last ends. */
  cdata: { readonly start: number; readonly end: number } | undefined
}

/** An element of such a name would hide a method that every object is expected to have. */
const METHOD = /^(?:toString|valueOf|hasOwnProperty|__(?:define|lookup)[GS]etter__)$/
/** Not `\S`: to XML, a no-break space is text. */
const NOT_SPACE = /[^ \t\r\n]/

/** Makes `{ root: { '@attribute': '…', child: '…', '#text': '…' } }` of a parser's events. */
export class TreeBuilder {
  readonly document: Fields = {}
  readonly #open: OpenElement[] = []
  readonly #options: XmlReadOptions
  readonly #arrays: ReadonlySet<string>
  /** For the path of an element, its children that are arrays even when it has none. */
  readonly #lists = new Map<string, string[]>()

  constructor(options: XmlReadOptions) {
    this.#options = options
    this.#arrays = new Set(options.arrays)
    for (const path of this.#arrays) {
      const [, parent, name] = /^(.+)\.([^.]+)$/.exec(path) ?? []
      if (parent && name) this.#lists.set(parent, [...(this.#lists.get(parent) ?? []), name])
    }
  }

  get depth(): number {
    return this.#open.length
  }

  /** The key that an element of this name gets. */
  keyOf(tagName: string): string {
    const name = this.#options.removeNamespaces ? localName(tagName) : tagName
    return METHOD.test(name) ? `__${name}` : name
  }

  open(name: string, attributes: OpenElement['attributes']): void {
    const parent = this.#open.at(-1)
    const path = this.#lists.size === 0 ? '' : parent ? `${parent.path}.${name}` : name
    this.#open.push({ name, path, attributes, children: undefined, text: '', cdata: undefined })
  }

  addText(text: string, isCdata: boolean): void {
    const element = this.#open.at(-1)
    if (!element) return
    const { length } = element.text
    if (isCdata && text) element.cdata = { start: element.cdata?.start ?? length, end: length + text.length }
    element.text += text
  }

  close(): void {
    const element = this.#open.pop() as OpenElement
    const { name, path } = element
    const value = this.#valueOf(element)
    const parent = this.#open.at(-1)
    if (parent) parent.children ??= {}
    const siblings = parent?.children ?? this.document
    const earlier = Object.hasOwn(siblings, name) ? siblings[name] : undefined
    if (Array.isArray(earlier)) earlier.push(value)
    else if (earlier !== undefined) siblings[name] = [earlier, value]
    else siblings[name] = this.#arrays.has(name) || this.#arrays.has(path) ? [value] : value
  }

  #valueOf(element: OpenElement): unknown {
    let fields = element.children
    for (const name of this.#lists.get(element.path) ?? []) {
      fields ??= {}
      if (!Object.hasOwn(fields, name)) fields[name] = []
    }
    const isLayout = !NOT_SPACE.test(element.text) && fields !== undefined
    const text = isLayout ? '' : this.#options.trim ? trim(element.text, element.cdata) : element.text
    const attributes = this.#attributesOf(element)
    if (!fields && attributes.length === 0) return text
    fields ??= {}
    if (text) fields['#text'] = text
    for (const [name, value] of attributes) fields[`@${name}`] = this.#options.trim ? trim(value) : value
    return fields
  }

  #attributesOf({ attributes }: OpenElement): (readonly [name: string, value: string])[] {
    const all = Object.entries(attributes)
    if (!this.#options.removeNamespaces || all.length === 0) return all
    const kept = all.filter(([name]) => !/^xmlns(?::|$)/.test(name))
    const counts = new Map<string, number>()
    for (const [name] of kept) counts.set(localName(name), (counts.get(localName(name)) ?? 0) + 1)
    return kept.map(([name, value]) => [counts.get(localName(name)) === 1 ? localName(name) : name, value])
  }
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1) || name
}

function trim(text: string, kept?: OpenElement['cdata']): string {
  let start = 0
  let end = text.length
  while (start < (kept?.start ?? end) && text.charCodeAt(start) <= 0x20) start++
  while (end > (kept?.end ?? start) && text.charCodeAt(end - 1) <= 0x20) end--
  return text.slice(start, end)
}
