import { isIP } from 'node:net'
import { Subnets } from '../wire/subnets.js'

/**
 * Reads `NO_PROXY` as curl does. `*` alone is every host. A name covers its subdomains, in any case, with or without
 * a leading or trailing dot. An address may be a CIDR range. An entry with a port or a wildcard matches nothing.
 */
export function parseNoProxy(text: string): (hostname: string) => boolean {
  if (text === '*') return () => true
  const subnets = new Subnets()
  const domains = text
    .toLowerCase()
    .split(/[\s,]+/)
    .filter((entry) => !subnets.add(entry))
    .map((entry) => entry.replace(/^\.|\.$/g, ''))
    .filter(Boolean)
  return (hostname) => {
    if (isIP(hostname)) return subnets.has(hostname)
    const name = hostname.replace(/\.$/, '')
    return domains.some((domain) => name === domain || name.endsWith(`.${domain}`))
  }
}
