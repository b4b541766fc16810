import { warn } from '@wirecall/core/internal'

/** The symbols that the interceptors of msw 2 and nock 14 leave on the global object or, in older versions, on fetch. */
const MARKS = /^(?:fetch-interceptor|isPatchedModule)$/

let lastFetch: unknown
let hasWarned = false

/** Warns, once, when a call is about to use a real socket though a library has put mocks on fetch. */
export function warnIfBypassingMocks(): void {
  const { fetch } = globalThis
  if (fetch === lastFetch || hasWarned) return
  lastFetch = fetch
  const symbols = [globalThis, Object(fetch)].flatMap(Object.getOwnPropertySymbols)
  hasWarned = symbols.some(({ description = '' }) => MARKS.test(description))
  if (!hasWarned) return
  warn(
    "msw or nock is active, but this call goes round it to the real network. In your tests' set-up, call " +
      "overrideTransport(fetchTransport()), both from 'wirecall/mock'",
  )
}
