import { unescape as percentDecode } from 'node:querystring'
import { redactText } from './redact-text.js'
import { REDACTED, type Secrets } from './secrets.js'

/** The URL without its user, password and fragment, and with secret query values hidden. */
export function redactHref(href: string, secrets: Secrets): string {
  const [location = '', ...query] = (href.split('#')[0] as string).replace(/^([^/]*\/\/)[^/?]*@/, '$1').split('?')
  // Such a character would end a value early.
  const escaped = query.join('?').replace(/[\s"<>\\]/g, encodeURIComponent)
  return query.length === 0 ? location : `${location}?${redactText(escaped, { secrets, isData: false })}`
}

/** The URL with each segment that filled a placeholder such as `{token}` hidden. The template ends where the path does. */
export function redactPathValues(href: string, template: string, secrets: Secrets): string {
  const [location = ''] = href.split('?')
  const segments = location.split('/')
  for (const [fromEnd, pattern] of (template.split('?')[0] as string).split('/').reverse().entries()) {
    const index = segments.length - 1 - fromEnd
    const isSecret = pattern.match(/(?<=\{)[^{}]+/g)?.some((name) => secrets.suspicion(name) === 'sure')
    // The first three are the scheme and the host.
    if (!isSecret || index < 3) continue
    const [before, after] = [pattern.indexOf('{'), pattern.length - 1 - pattern.lastIndexOf('}')]
    const segment = segments[index] as string
    secrets.learn(percentDecode(segment.slice(before, segment.length - after)), 'sure')
    segments[index] = REDACTED
  }
  return segments.join('/') + href.slice(location.length)
}

/** A header's value as it may be stored. A cookie keeps its name and attributes, so that a jar still takes it. */
export function redactHeaderValue(name: string, value: string, secrets: Secrets): string {
  const lowerName = name.toLowerCase()
  if (lowerName === 'cookie' || lowerName === 'set-cookie') {
    const hide = (pair: string, index: number) =>
      index > 0 && lowerName === 'set-cookie' ? pair : redactCookie(pair, secrets)
    return value.split(';').map(hide).join(';')
  }
  const suspicion = secrets.suspicion(name, true)
  if (!suspicion || lowerName.startsWith('access-control-')) return redactText(value, { secrets, isData: false })
  const [, scheme, credential = value] = /^(\w+) +(.+)$/.exec(value) ?? []
  secrets.learn(credential, suspicion)
  if (scheme?.toLowerCase() === 'basic') {
    const pair = Buffer.from(credential, 'base64').toString()
    const colon = pair.indexOf(':')
    // With no password, the user's name is the key.
    secrets.learn(pair.slice(colon + 1) || pair.slice(0, colon), suspicion)
  }
  return REDACTED
}

function redactCookie(pair: string, secrets: Secrets): string {
  const label = pair.slice(0, pair.indexOf('=') + 1)
  const value = pair.slice(label.length).trim()
  if (value === '' || secrets.keeps(label)) return pair
  secrets.learn(value.replace(/^"|"$/g, ''), secrets.suspicion(label) && 'sure')
  return label + REDACTED
}
