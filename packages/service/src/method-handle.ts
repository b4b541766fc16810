import type { CompiledEndpoint } from './service-call.js'

/** What `paginate` and `isHttpError` need of a method, whatever its adapter. */
export interface MethodHandle {
  /** `Service.method`, or `request`. */
  readonly name: string
  endpoint(): CompiledEndpoint
}

const HANDLE = Symbol.for('wirecall.method')

export function withHandle<Method extends object>(method: Method, handle: MethodHandle): Method {
  return Object.defineProperty(method, HANDLE, { value: handle })
}

export function handleOf(method: unknown): MethodHandle | undefined {
  return (method as { [HANDLE]?: MethodHandle } | null | undefined)?.[HANDLE]
}
