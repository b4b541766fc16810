import { type ConverterContext, type TextPlace, UsageError } from '@wirecall/core'
import { type BaseUrl, parseBaseUrl, splitQuery } from './base-url.js'
import { toEscaped } from './values.js'

// The URL parser also reads `%2e` as a dot, and `\` as a slash.
const DOT_SEGMENT = /(?:^|[/\\])(?:\.|%2e){1,2}(?:[/\\]|$)/i

/** A declared path such as `users/{user}/repos?type=all`, taken apart once. */
export class PathTemplate {
  /** Set if the template is a whole URL. */
  readonly base: BaseUrl | undefined
  readonly query: string
  readonly places: readonly TextPlace[]
  readonly #literals: readonly string[]
  readonly #isEmpty: boolean

  constructor(template: string) {
    const [location, query] = splitQuery(template)
    const [, root, path = ''] = /^([a-z]+:\/\/[^/]*)?\/?(.*)/is.exec(location) as RegExpExecArray
    if (query.includes('{')) throw new UsageError('a placeholder cannot be in the query string. Declare query')
    if (root?.includes('{')) throw new UsageError('a placeholder cannot be in the host. Make baseUrl a function')
    const pieces = path.split(/\{([^{}/]+)\}/)
    this.base = root ? parseBaseUrl(root) : undefined
    this.query = query
    this.places = pieces.filter((_, index) => index % 2 === 1).map((name) => ({ in: 'path', name }))
    this.#literals = pieces.filter((_, index) => index % 2 === 0)
    this.#isEmpty = location === ''
    if (/[{}]/.test(this.#literals.join()) || template.includes('#')) {
      throw new UsageError('the path has a # or a stray brace. A placeholder is written {name}')
    }
    checkSegments(path)
  }

  /** The URL up to its query. */
  expand(base: BaseUrl, values: Readonly<Record<string, unknown>> | undefined, converters: ConverterContext): string {
    let path = this.#literals[0] as string
    let index = 0
    for (const place of this.places) {
      const value = values?.[place.name]
      if (value === undefined || value === null) throw new UsageError(`path value "${place.name}" is missing`)
      const text = toEscaped(value, place, converters)
      if (text === '') throw new UsageError(`path value "${place.name}" is empty`)
      path += text + this.#literals[++index]
    }
    // On the whole path, since two values side by side can make `..` between them.
    if (index > 0) checkSegments(path)
    return this.#isEmpty ? base.href : base.directory + path
  }
}

function checkSegments(path: string): void {
  if (DOT_SEGMENT.test(path)) throw new UsageError('"." and ".." cannot be path segments: they lead to another path')
}
