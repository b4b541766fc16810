import { isIP } from 'node:net'
import type { Endpoint } from '../wire/endpoint.js'
import { Subnets } from '../wire/subnets.js'

type IsExempt = (endpoint: Endpoint) => boolean

/**
 * Reads `NO_PROXY` as curl does, and takes the wildcards and ports of axios and undici too. `*` alone is every host.
 * A name covers its subdomains, in any case, with or without a leading `*.` or dot. An address may be a CIDR range.
 */
export function parseNoProxy(text: string): IsExempt {
  if (text === '*') return () => true
  const entries = text.toLowerCase().split(/[\s,]+/)
  const rules = entries.map(parseEntry)
  return (endpoint) => rules.some((isExempt) => isExempt(endpoint))
}

function parseEntry(entry: string): IsExempt {
  // An IPv6 address can have a port only if it is in brackets.
  const [, bracketed, plain, port] = /^(?:\[(.+)\]|([^:]+))(?::(\d+))?$/.exec(entry) ?? []
  const covers = parseHost(bracketed ?? plain ?? entry)
  return (endpoint) => (port === undefined || Number(port) === endpoint.port) && covers(endpoint.hostname)
}

function parseHost(host: string): (hostname: string) => boolean {
  const subnets = new Subnets()
  if (subnets.add(host)) return (hostname) => isIP(hostname) !== 0 && subnets.has(hostname)
  const domain = host.replace(/^\*?\.|\.$/g, '')
  return (hostname) => domain !== '' && !isIP(hostname) && `.${hostname.replace(/\.$/, '')}`.endsWith(`.${domain}`)
}
