import { UsageError } from './errors.js'

/** Refuses a misspelled option, which would otherwise be ignored in silence. It never shows a value. */
export function checkOptions(owner: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new UsageError(`${owner} takes an object of options`)
  }
  for (const name of Object.keys(options)) {
    if (known.includes(name)) continue
    throw new UsageError(`${owner} has no option ${JSON.stringify(name)}. It has: ${known.join(', ')}`)
  }
}
