import { domainMatch, getPublicSuffix, pathMatch } from 'tough-cookie'

/** A cookie as it is kept. The cookie file holds these very fields. */
export interface Cookie {
  /** The cookie's name. A cookie replaces the one with the same name, domain and path. */
  readonly name: string
  /** The value as the server set it, with nothing decoded. */
  readonly value: string
  /** The host or domain that the cookie goes to, with no leading dot. */
  readonly domain: string
  /** Whether it goes to `domain` alone, and not to the hosts under it. */
  readonly hostOnly: boolean
  /** The cookie goes only to this path and those under it. */
  readonly path: string
  /** Whether it goes only over https, or to a loopback host. */
  readonly secure: boolean
  /** Whether the server marked it `HttpOnly`. That does not change when it is sent. */
  readonly httpOnly: boolean
  /** When it expires, in milliseconds since 1970. It is `null` for a session cookie. */
  readonly expiresAt: number | null
}

/** A cookie replaces the one with the same id. */
export function idOf({ domain, path, name }: Cookie): string {
  return `${domain};${path};${name}`
}

const FIELDS_BESIDE_ID = ['value', 'expiresAt', 'hostOnly', 'secure', 'httpOnly'] as const

/** Whether two cookies with one id say the same. */
export function isSame(cookie: Cookie, other: Cookie | undefined): boolean {
  return other !== undefined && FIELDS_BESIDE_ID.every((field) => cookie[field] === other[field])
}

/** Whether the name and value can stand in a `Cookie` header as one pair. */
export function isSendable(name: string, value: string): boolean {
  return name !== '' && !name.includes('=') && !/[^\x20-\x7e\x80-\xff]|;/.test(name + value)
}

export function isExpired(cookie: Cookie, now: number): boolean {
  return cookie.expiresAt !== null && cookie.expiresAt <= now
}

/** The host as cookies name it: an IPv6 address has no brackets. */
export function hostOf(url: URL): string {
  return url.hostname.startsWith('[') ? url.hostname.slice(1, -1) : url.hostname
}

/** The domain that someone registered, such as `example.co.uk`; `undefined` for an address or a public suffix. */
export function registeredDomain(host: string): string | undefined {
  return getPublicSuffix(host, { allowSpecialUseDomain: true, ignoreError: true })
}

/** Whether nobody on the way can read a request to `url`. */
export function isSecure(url: URL): boolean {
  return url.protocol === 'https:' || /^(?:127(?:\.\d+){3}|\[::1\])$|(?:^|\.)localhost\.?$/.test(url.hostname)
}

export function matches(cookie: Cookie, host: string, path: string): boolean {
  const isForHost = cookie.domain === host || (!cookie.hostOnly && domainMatch(host, cookie.domain, false) === true)
  return isForHost && pathMatch(path, cookie.path)
}
