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
