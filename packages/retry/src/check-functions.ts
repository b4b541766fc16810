import { UsageError } from '@wirecall/core'

/** Refuses an option that is set to anything but a function. */
export function checkFunctions(owner: string, options: Readonly<Record<string, unknown>>): void {
  for (const [name, value] of Object.entries(options)) {
    if (value !== undefined && typeof value !== 'function') throw new UsageError(`${owner}: ${name} must be a function`)
  }
}
