import { type DeclaredType, UsageError } from '@wirecall/core'
import { checkOptions, isToken } from '@wirecall/core/internal'
import type { ArrayStyle, Endpoint } from './declaration.js'

export const BODY_KINDS = ['body', 'form', 'multipart'] as const
/** The arguments that have a declared type. */
export const SLOTS = ['path', 'query', 'headers', ...BODY_KINDS] as const
/** What both a declaration and a call may set. */
export const SETTINGS = ['timeouts', 'tags', 'cache', 'priority', 'followRedirects'] as const

const OTHER_KEYS = ['response', 'errors', 'fixedHeaders', 'url', 'arrayStyle', 'adapter', 'skipCallbackExecutor']

/** Refuses the mistakes that show in a declaration alone. */
export function checkDeclaration({ method, path, declaration }: Endpoint): void {
  if (!isToken(method) || typeof path !== 'string') throw new UsageError('declare it with a verb, as in get(path)')
  checkOptions('the declaration', declaration, [...SLOTS, ...SETTINGS, ...OTHER_KEYS])
  for (const key of [...SLOTS, 'response'] as const)
    if (declaration[key] !== undefined) checkType(key, declaration[key])
  for (const [status, type] of Object.entries(declaration.errors ?? {})) {
    if (!/^[345]\d\d$/.test(status)) throw new UsageError(`errors takes statuses from 300 to 599, not ${status}`)
    checkType(`errors[${status}]`, type)
  }

  const bodies = BODY_KINDS.filter((kind) => declaration[kind])
  if (bodies.length > 1) throw new UsageError(`declare one kind of body, not ${bodies.join(' and ')}`)
  if (bodies[0] && /^(?:GET|HEAD)$/i.test(method)) throw new UsageError(`${method} cannot have a ${bodies[0]}`)
  if (declaration.response && /^HEAD$/i.test(method)) throw new UsageError('HEAD cannot declare a response')

  checkChoice('url', declaration.url, ['same-origin', 'any-origin'])
  if (declaration.url && path) throw new UsageError("the path must be '' when the caller gives the url")
  checkArrayStyle(declaration.arrayStyle)
}

export function checkArrayStyle(style: ArrayStyle | undefined): void {
  checkChoice('arrayStyle', style, ['repeat', 'comma', 'brackets'])
}

function checkChoice(name: string, value: string | undefined, choices: readonly string[]): void {
  if (value !== undefined && !choices.includes(value)) throw new UsageError(`${name} must be ${choices.join(' or ')}`)
}

function checkType(name: string, type: DeclaredType | undefined): void {
  if (type?.['~standard']) return
  const hint = name === 'headers' ? '. Constant headers go in fixedHeaders' : ''
  throw new UsageError(`${name} must be a Standard Schema, typed<T>() or a format${hint}`)
}
