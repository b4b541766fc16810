import { UsageError } from '@wirecall/core'
import type { Api, BodyKind } from './api.js'

const NAME = Symbol.for('wirecall.service.name')

/**
 * Names a set of endpoints. Services compose by spreading. A plain function among them is a helper, whose `this` is
 * the service with promises of bodies, whatever adapter its other callers use.
 *
 * ```ts
 * const Users = defineService('Users', { find: get('users/{id}', { response: typed<User>() }) })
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
