import { expect, test } from 'vitest'
import { z } from 'zod'
import { typed, validate } from './standard-schema.js'

test('a synchronous schema gives its value with no promise', () => {
  expect(validate(z.string().trim(), ' a ', 'it')).toBe('a')
  expect(validate(typed(), 1, 'it')).toBe(1)
})

test('the message shows the first issues on one line, and the error holds all', () => {
  const check = () => validate(z.record(z.string(), z.number()), { 'a\nforged': '', b: '', c: '', d: '', e: '' }, 'it')
  expect(check).toThrow(/^it does not match its schema\. a forged: .*; c: [^;]*; 2 more in error\.issues$/)
  expect(check).toThrow(expect.toSatisfy((error) => error.issues.length === 5))
})
