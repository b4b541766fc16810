import { type DeclaredType, typed, validate } from '@wirecall/core'
import { SLOTS } from './check-declaration.js'
import type { Declaration } from './declaration.js'

export type Arguments = Readonly<Record<string, unknown>>

/**
 * Gives a function that replaces each argument with what its schema makes of it, or `undefined` if the endpoint has
 * no schema to run. It is asynchronous only if a schema is.
 */
export function argumentChecker(declaration: Declaration, name: string) {
  const slots = SLOTS.filter((slot) => declaration[slot] && declaration[slot]['~standard'] !== typed()['~standard'])
  if (slots.length === 0) return undefined

  function check(args: Arguments, index = 0): Arguments | Promise<Arguments> {
    const slot = slots[index]
    if (!slot) return args
    const type = declaration[slot] as DeclaredType
    const run = (value: unknown) => validate(type, value, `${name}: ${slot}`, { code: 'INVALID_ARGUMENT' })
    // A query or headers left out mean an empty object, unless the schema takes `undefined` itself.
    const checked =
      args[slot] === undefined && (slot === 'query' || slot === 'headers')
        ? andThen(type['~standard'].validate(undefined), (result) => (result.issues ? run({}) : result.value))
        : run(args[slot])
    return andThen(checked, (value) => check({ ...args, [slot]: value }, index + 1))
  }
  return check
}

/** `then`, but with no wait when `value` is not a promise. */
export function andThen<From, To>(value: From | Promise<From>, next: (value: From) => To | Promise<To>) {
  return value instanceof Promise ? value.then(next) : next(value)
}
