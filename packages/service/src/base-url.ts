import { HttpRequest } from '@wirecall/core'

export type BaseUrlInit = string | URL | (() => string | URL)

export interface BaseUrl {
  readonly origin: string
  /** Up to the query. */
  readonly href: string
  /** `href` with one `/` at its end. */
  readonly directory: string
  readonly query: string
}

/** Gives the current base URL. A fixed one is checked now; a function's is parsed again only when it changes. */
export function baseUrlSource(init: BaseUrlInit): () => BaseUrl {
  if (typeof init !== 'function') {
    const fixed = parseBaseUrl(init)
    return () => fixed
  }
  let lastText: string | undefined
  let last: BaseUrl
  return () => {
    const text = String(init())
    if (text !== lastText) last = parseBaseUrl(text)
    lastText = text
    return last
  }
}

export function parseBaseUrl(url: string | URL): BaseUrl {
  const request = new HttpRequest(url)
  const [href, query] = splitQuery(request.href)
  return { origin: request.origin, href, directory: href.endsWith('/') ? href : `${href}/`, query }
}

/** What comes before and after the first `?`, without the fragment. */
export function splitQuery(url: string): [before: string, query: string] {
  const [, before = '', query = ''] = /^([^?#]*)\??([^#]*)/.exec(url) as RegExpExecArray
  return [before, query]
}
