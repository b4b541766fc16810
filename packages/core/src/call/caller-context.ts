/** Runs a function in the async context in which a call was started. */
export type InContext = (work: () => void) => void

interface Host {
  process?: { getBuiltinModule?(id: string): AsyncHooks | undefined }
}

interface AsyncHooks {
  AsyncResource?: new (type: string) => { runInAsyncScope(work: () => void): void }
}

/** Looked up, not imported, so that browsers can load this file. `null` where there is none. */
let Resource: AsyncHooks['AsyncResource'] | null

/**
 * Holds on to the current `AsyncLocalStorage` stores. A socket or a queue calls back in the context of whoever made
 * it, which is often another caller's.
 */
export function captureContext(): InContext | undefined {
  if (Resource === undefined) {
    Resource = (globalThis as Host).process?.getBuiltinModule?.('async_hooks')?.AsyncResource ?? null
  }
  const resource = Resource && new Resource('wirecall.call')
  return resource ? (work) => resource.runInAsyncScope(work) : undefined
}
