import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseHttpDate } from './http-date.js'

const NOW = Date.UTC(2030, 0, 1)

test.each([
  'Tue, 05 Mar 2024 07:08:09 GMT',
  'Tuesday, 05-Mar-24 07:08:09 GMT',
  'Tue Mar  5 07:08:09 2024',
  'TUE, 05 MAR 2024 07:08:09 gmt',
])('%s is read as UTC', (text) => {
  expect(parseHttpDate(text, NOW)).toBe(Date.UTC(2024, 2, 5, 7, 8, 9))
})

test('a two-digit year is never more than 50 years ahead', () => {
  expect(parseHttpDate('Monday, 01-Jan-80 00:00:00 GMT', NOW)).toBe(Date.UTC(2080, 0, 1))
  expect(parseHttpDate('Thursday, 01-Jan-81 00:00:00 GMT', NOW)).toBe(Date.UTC(1981, 0, 1))
})

test.each([
  undefined,
  '',
  '0',
  '-1',
  '2024-03-05T07:08:09Z',
  'Tue, 05 Mar 2024 07:08:09 CET',
  'Tue, 05 Mar 2024 07:08:09 GMT\n',
  'Wed, 29 Feb 2023 07:08:09 GMT',
  'Tue, 00 Mar 2024 07:08:09 GMT',
  'Tue, 05 Mrz 2024 07:08:09 GMT',
  'Tue, 05 Mar 2024 24:00:00 GMT',
  'Tue, 05 Mar 2024 07:60:09 GMT',
  'Tue, 05 Mar 2024 07:08:61 GMT',
])('%j is not a date', (text) => {
  expect(parseHttpDate(text)).toBeUndefined()
})

const dates = fc.date({ min: new Date('0001-01-01Z'), max: new Date('9999-12-31Z'), noInvalidDate: true })

test('any date comes back, to the second', () => {
  const property = fc.property(dates, (date) => {
    expect(parseHttpDate(date.toUTCString())).toBe(Math.floor(date.getTime() / 1000) * 1000)
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
})

test('a damaged date is refused, or read as just what it now says', () => {
  const property = fc.property(dates, fc.nat(28), fc.constantFrom(...'0139 :,-xé'), (date, at, character) => {
    const text = date.toUTCString().slice(0, at) + character + date.toUTCString().slice(at + 1)
    const time = parseHttpDate(text)
    const isLeapSecond = text.includes(':60 ')
    if (time !== undefined && !isLeapSecond) expect(new Date(time).toUTCString().slice(3)).toBe(text.slice(3))
  })
  fc.assert(property, { seed: 1, numRuns: 2000 })
})
