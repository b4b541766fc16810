import type { BodySource, HttpRequest } from '@wirecall/core'
import { warn } from '@wirecall/core/internal'

interface Watched {
  readonly request: HttpRequest
  readonly source: BodySource
}

const registry = new FinalizationRegistry<Watched>(({ request, source }) => {
  source.close()
  warn(`The response to ${request.method} ${request.redactedUrl} was dropped unread. Read its body, or close it.`)
})

/**
 * A handle on `source` for the caller alone to hold. If it is collected before `stopLeakWatch(source)`, nobody can
 * read the body any more, and its connection is reclaimed.
 */
export function watchForLeak(source: BodySource, request: HttpRequest): BodySource {
  const handle = { read: () => source.read(), close: () => source.close() }
  registry.register(handle, { request, source }, source)
  return handle
}

export function stopLeakWatch(source: BodySource): void {
  registry.unregister(source)
}
