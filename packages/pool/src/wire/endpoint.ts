import { domainToASCII } from 'node:url'

export interface Endpoint {
  /** An IPv6 address has no brackets. */
  readonly hostname: string
  readonly port: number
}

export function toEndpoint(url: URL, defaultPort = url.protocol === 'https:' ? 443 : 80): Endpoint {
  return { hostname: url.hostname.replace(/^\[|\]$/g, ''), port: url.port === '' ? defaultPort : Number(url.port) }
}

export function toAuthority({ hostname, port }: Endpoint): string {
  return hostname.includes(':') ? `[${hostname}]:${port}` : `${hostname}:${port}`
}

/** A host from an option, spelled as in an `Endpoint`. It is empty if `text` is not a host and nothing more. */
export function toHostname(text: string): string {
  if (/[*/\\?#]/.test(text)) return ''
  const host = text.includes(':') && !text.startsWith('[') ? `[${text}]` : text
  return domainToASCII(host).replace(/^\[|\]$|\.$/g, '')
}
