import { UsageError } from '@wirecall/core'
import type { Api, BodyKind } from './api.js'

const NAME = Symbol.for('wirecall.service.name')

/**
 * Names a set of endpoints, which `createApi` makes callable. To combine services, spread them into a new one.
 *
 * A plain function among the endpoints is a helper. Inside a helper, `this.method()` always returns a promise of the
 * body, whatever adapter other callers use.
 *
 * @example
 * ```ts
 * import { defineService, get, post, typed } from 'wirecall'
 *
 * type User = { id: number; name: string }
 *
 * const Users = defineService('Users', {
 *   find: get('users/{id}', { response: typed<User>() }),
 *   add: post('users', { body: typed<{ name: string }>(), response: typed<User>() }),
 * })
 * ```
 */
export function defineService<Service extends object>(
  name: string,
  members: Service & ThisType<Api<Service, BodyKind>>,
): Service {
  if (typeof name !== 'string' || !members) throw new UsageError('defineService() takes a name, then the endpoints')
  return Object.defineProperty({ ...members }, NAME, { value: name })
}

/** The name that `defineService` was given, as an `Invocation` has it. */
export function serviceName(service: object): string {
  return (service as { [NAME]?: string })[NAME] ?? 'Service'
}
