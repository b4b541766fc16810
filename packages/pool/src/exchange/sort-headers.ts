import type { HttpHeaders } from '@wirecall/core'

/** A request's headers: those that are sent as they are, and those that steer the codec. */
export interface SortedHeaders {
  /** Alternating names and values. */
  readonly fields: readonly string[]
  readonly host: string | undefined
  readonly contentLength: string | undefined
  readonly proxyAuthorization: string | undefined
  readonly upgrade: string | undefined
  readonly closesConnection: boolean
  readonly expectsContinue: boolean
}

// The calls of one endpoint often have the very same headers.
let last: { readonly headers: HttpHeaders; readonly sorted: SortedHeaders } | undefined

export function sortHeaders(headers: HttpHeaders): SortedHeaders {
  if (last?.headers !== headers) last = { headers, sorted: sort(headers.toFlat()) }
  return last.sorted
}

function sort(all: readonly string[]): SortedHeaders {
  const fields: string[] = []
  let host: string | undefined
  let contentLength: string | undefined
  let proxyAuthorization: string | undefined
  let upgrade: string | undefined
  let closesConnection = false
  let expectsContinue = false
  for (let i = 0; i < all.length; i += 2) {
    const name = all[i] as string
    const value = all[i + 1] as string
    switch (name.toLowerCase()) {
      case 'host':
        host = value
        break
      case 'content-length':
        contentLength ??= value
        break
      case 'connection':
        closesConnection ||= /\bclose\b/i.test(value)
        break
      case 'upgrade':
        upgrade = value
        break
      case 'expect':
        expectsContinue = value.toLowerCase() === '100-continue'
        break
      case 'proxy-authorization':
        proxyAuthorization = value
        break
      case 'keep-alive':
      case 'proxy-connection':
      case 'transfer-encoding':
        break
      default:
        fields.push(name, value)
    }
  }
  return { fields, host, contentLength, proxyAuthorization, upgrade, closesConnection, expectsContinue }
}
