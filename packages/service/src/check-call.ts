import { UsageError } from '@wirecall/core'
import { describeUnknownOption } from '@wirecall/core/internal'
import { SETTINGS, SLOTS } from './declare/check-declaration.js'
import type { Declaration } from './declare/declaration.js'

/** What any call takes beside its arguments. */
export const CALL_OPTIONS = [...SETTINGS, 'signal', 'interceptors', 'onUploadProgress', 'onDownloadProgress']

/** Gives a function that refuses a key which the method does not take. A base URL may make it take `path`. */
export function keyChecker(
  declaration: Declaration,
  hasPath: boolean,
  baseHasPath: () => boolean,
): (args: unknown) => void {
  const slots = SLOTS.filter((slot) => declaration[slot] || slot === 'headers' || (slot === 'path' && hasPath))
  const own = [...slots, ...(declaration.url ? ['url'] : [])]
  const known = [...own, ...CALL_OPTIONS]

  function describe(key: string): string {
    const problem = `the method has no option ${JSON.stringify(key)}`
    if (key === 'path') return `${problem}. Its path has no placeholder, such as {id}`
    if (key === 'url') return `${problem}. To let the caller give it, declare url: 'same-origin'`
    const body = own.find((name) => name === 'body' || name === 'form' || name === 'multipart')
    if (body && /^(?:body|form|multipart|json|data)$/.test(key)) return `${problem}. Did you mean ${body}?`
    if (SLOTS.some((slot) => slot === key)) {
      return `${problem}. Declare it on the endpoint, as in ${key}: typed<${key === 'body' ? 'T' : '{ name: string }'}>()`
    }
    const described = describeUnknownOption('the method', key, known)
    return described === problem ? `${problem}. It has: ${own.join(', ')} and the options of any call` : described
  }

  return (args) => {
    if (typeof args !== 'object' || Array.isArray(args)) throw new UsageError('the method takes an object of options')
    for (const key of Object.keys(args as object)) {
      if (!known.includes(key) && !(key === 'path' && baseHasPath())) throw new UsageError(describe(key))
    }
  }
}
