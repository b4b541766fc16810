import { UsageError } from './errors.js'

/** How long a call may wait, in milliseconds. 0 turns a timeout off. */
export interface Timeouts {
  /**
   * The milliseconds that a new connection may take, from DNS to the end of the TLS handshake.
   *
   * @default 10_000
   */
  readonly connect?: number
  /**
   * The milliseconds to wait for the server's next bytes, while the caller waits for them.
   *
   * @default 10_000, but none on an event stream or NDJSON
   */
  readonly read?: number
  /**
   * The milliseconds to wait for the server to take the next bytes of a request's body.
   *
   * @default 10_000
   */
  readonly write?: number
  /**
   * The milliseconds that the whole call may take, from the queue to the end of the body.
   *
   * @default 0 (none)
   */
  readonly call?: number
}

/** The longest delay that a timer can hold. A longer one would fire at once. */
export const MAX_DELAY = 2 ** 31 - 1

const NAMES = ['connect', 'read', 'write', 'call']

/** Refuses what is not a number of milliseconds that a timer can hold. */
export function checkDuration(name: string, value: unknown): number {
  if (typeof value === 'number' && value >= 0 && value <= MAX_DELAY) return value
  throw new UsageError(`${name} must be a number of milliseconds from 0 to ${MAX_DELAY}, not ${String(value)}`)
}

/** Refuses what is not a whole number of at least `least`. `Infinity` passes, and means no limit. */
export function checkCount(name: string, value: unknown, least = 0): number {
  if (typeof value === 'number' && value >= least && Math.floor(value) === value) return value
  throw new UsageError(`${name} must be a whole number of at least ${least}, not ${String(value)}`)
}

/** Checks `changes`, and lays those that are set over `base`. */
export function mergeTimeouts(base: Timeouts | undefined, changes: Timeouts): Timeouts {
  if (typeof changes !== 'object') throw new UsageError('timeouts must be an object such as { call: 5000 }')
  const merged: Record<string, number | undefined> = { ...base }
  for (const [name, value] of Object.entries(changes)) {
    if (!NAMES.includes(name)) throw new UsageError(`timeouts.${name} is not one of ${NAMES.join(', ')}`)
    if (value !== undefined) merged[name] = checkDuration(`timeouts.${name}`, value)
  }
  return merged
}
