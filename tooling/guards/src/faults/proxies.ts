import type { Fault } from '../fault.js'

export const PROXIES: readonly Fault[] = [
  {
    rule: 'NO_PROXY is matched as curl matches it: with ports, IPv6, dots at either end and upper case',
    guards: [
      { in: 'pool/no-proxy', change: ['.toLowerCase()', ''], fails: ['pool/proxy', 'NO_PROXY='], only: 'neither' },
      { in: 'pool/no-proxy', change: ['/^\\.|\\.$/g', '/\\.$/'], fails: ['pool/proxy', 'NO_PROXY='], only: 'neither' },
      { in: 'pool/no-proxy', change: ['/^\\.|\\.$/g', '/^\\./'], fails: ['pool/proxy', 'NO_PROXY='], only: 'neither' },
      {
        in: 'pool/no-proxy',
        change: ['/^\\.|\\.$/g', '/^\\.|\\.$|:\\d+$/g'],
        fails: ['pool/proxy', 'NO_PROXY='],
        only: 'neither',
      },
      {
        in: 'pool/no-proxy',
        change: ["hostname.replace(/\\.$/, '')", 'hostname'],
        fails: ['pool/proxy', 'NO_PROXY='],
        only: 'neither',
      },
      {
        in: 'pool/no-proxy',
        change: ['if (isIP(hostname))', 'if (isIP(hostname) === 4)'],
        fails: ['pool/proxy', 'NO_PROXY='],
        only: 'neither',
      },
    ],
  },
  {
    rule: "HTTPS through a proxy is tunneled, and neither the proxy nor the origin sees the other's credentials",
    guards: [
      {
        in: 'pool/target',
        change: ['isSecure || mayMultiplex || isUpgrade', 'isUpgrade'],
        fails: ['pool/proxy', 'is tunneled'],
      },
      {
        in: 'pool/outgoing',
        change: ['if (forwardProxy && proxyAuthorization)', 'if (proxyAuthorization)'],
        fails: ['pool/proxy', 'is tunneled'],
      },
      {
        in: 'pool/route-opener',
        change: [
          "{ 'proxy-authorization': proxy.authorization }",
          "this.#job.chain.request.headers.with('proxy-authorization', proxy.authorization)",
        ],
        fails: ['pool/proxy', 'is tunneled'],
      },
    ],
  },
  {
    rule: 'The address guard judges the address that is dialed: a literal, a mapped form, a redirect or a changed DNS answer',
    guards: [
      {
        in: 'pool/dial',
        change: ['if (!guard) return', 'if (!guard || isIP(target.hostname)) return'],
        fails: ['pool/dial', 'refuses the literal'],
      },
      {
        in: 'pool/address-guard',
        change: [
          'return !this.#refused.has(address)',
          "return address.startsWith('::ffff:') || !this.#refused.has(address)",
        ],
        fails: ['pool/dial', 'refuses the literal'],
      },
      {
        in: 'pool/dial',
        change: ['cancellation) : permitted', 'cancellation) : addresses'],
        fails: ['pool/dial', 'only the public addresses'],
      },
      {
        in: 'pool/dial',
        change: [
          'if (!guard) return',
          'if (!guard || this.#job.chain.request.origin !== this.#job.chain.call.request.origin) return',
        ],
        fails: ['pool/dial', 'judges a redirect'],
      },
      {
        in: 'pool/dial',
        change: ['cancellation) : permitted', 'cancellation) : this.#resolve(target.hostname, cancellation)'],
        fails: ['pool/dial', 'a changed DNS answer'],
      },
      {
        in: 'pool/connection-settings',
        change: ['hooks, addressGuard,', 'hooks,'],
        fails: ['pool/dial', "unguarded client's connection"],
      },
      {
        in: 'client/bridge',
        change: ['if (addressGuard) tags', 'if (false) tags'],
        fails: ['pool/dial', "unguarded client's cache entry"],
      },
    ],
  },
]
