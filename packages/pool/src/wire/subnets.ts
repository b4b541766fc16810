import { BlockList, isIP } from 'node:net'

/** A set of IP addresses. An IPv4 range also holds its IPv4-mapped IPv6 forms. */
export class Subnets {
  readonly #list = new BlockList()

  /** Adds an address or a CIDR range; `false` if `text` is neither. */
  add(text: string): boolean {
    const [, address = '', prefix] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(text) ?? []
    const family = isIP(address)
    const bits = family === 4 ? 32 : 128
    if (family === 0 || Number(prefix) > bits) return false
    this.#list.addSubnet(address, Number(prefix ?? bits), family === 4 ? 'ipv4' : 'ipv6')
    return true
  }

  has(address: string): boolean {
    const withoutZone = address.replace(/%.*/, '')
    return this.#list.check(withoutZone, isIP(withoutZone) === 6 ? 'ipv6' : 'ipv4')
  }
}
