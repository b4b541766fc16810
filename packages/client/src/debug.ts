import { type Call, type EventListener, type HttpRequest, type Route, WirecallError } from '@wirecall/core'

// Not imported, since that would load all that the module loads on demand.
const log = process.getBuiltinModule('util').debuglog('wirecall')

const numbers = new WeakMap<Call, { readonly number: number; readonly startedAt: number }>()
let lastNumber = 0

function say(call: Call, text: string): void {
  const known = numbers.get(call) ?? { number: ++lastNumber, startedAt: performance.now() }
  numbers.set(call, known)
  log('#%d +%dms %s', known.number, Math.round(performance.now() - known.startedAt), text)
}

// A query's values are all hidden, since nobody has told this log which of their names are secret.
const ofRequest = ({ method, redactedUrl }: HttpRequest) =>
  `${method} ${redactedUrl.replace(/\?.*/s, (query) => query.replace(/([?&])([^&=]*=)?[^&]*/g, '$1$2***')).replace(/\/\/[^/]*@/, '//***@')}`

const ofRoute = ({ address, port, proxy }: Route) => `${address} port ${port}${proxy ? `, the proxy ${proxy}` : ''}`

/** Never its message, which may quote what a server or a hook said. */
function ofError(error: unknown): string {
  if (!(error instanceof WirecallError)) return "an error of the program's own"
  return `${error.code ?? error.name}${error.phase ? ` while ${error.phase}` : ''}`
}

const listener: EventListener = {
  callStart: (call) => say(call, ofRequest(call.request)),
  cacheHit: (call, { status, cacheStatus }) =>
    say(call, `cache hit: ${status}${cacheStatus === 'stale' ? ', stale' : ''}`),
  cacheConditionalHit: (call) => say(call, 'cache hit, after a 304'),
  cacheMiss: (call) => say(call, 'cache miss'),
  instanceChosen: (call, instance) => say(call, `chose the instance ${instance}`),
  instanceStateChange: (call, instance, state) =>
    say(call, state === 'aside' ? `set aside ${instance}` : `bringing back ${instance}`),
  queueStart: (call) => say(call, 'queued'),
  queueEnd: (call) => say(call, 'left the queue'),
  dnsEnd: (call, hostname, addresses) => say(call, `${hostname} is at ${addresses.join(', ')}`),
  connectFailed: (call, route, error) => say(call, `no connection to ${ofRoute(route)}: ${ofError(error)}`),
  connectionAcquired: (call, { id, protocol, route }, isReused) =>
    say(call, `${isReused ? 'reused' : 'opened'} connection ${id} (${protocol}) to ${ofRoute(route)}`),
  requestHeadersEnd: (call, request) => say(call, `sent ${ofRequest(request)}`),
  responseHeadersEnd: (call, status) => say(call, `got ${status}`),
  exchangeFailed: (call, error) => say(call, `the exchange failed: ${ofError(error)}`),
  followUp(call, next, response) {
    const status = response?.status ?? 0
    const decision =
      status >= 300 && status < 400 ? 'redirected' : status === 401 || status === 407 ? 'challenged' : 'retried'
    say(call, `${decision} after ${status || 'a failure'}: ${ofRequest(next)}`)
  },
  hedge: (call) => say(call, 'hedged with a second copy'),
  callEnd: (call) => say(call, 'done'),
  callFailed: (call, error) => say(call, `failed: ${ofError(error)}`),
}

/** Prints each step of each call, if `NODE_DEBUG` names `wirecall`. */
export const debugListener: EventListener | undefined = log.enabled ? listener : undefined
