import { Readable } from 'node:stream'
import { HttpRequest } from '@wirecall/core'
import { expect, test } from 'vitest'
import { toCurl } from './index.js'

const post = (body) => new HttpRequest('https://a.test/', { method: 'POST', body })

test('secrets are hidden unless they are asked for', () => {
  const request = new HttpRequest('https://a.test/?key=a', {
    method: 'PUT',
    headers: { authorization: 'b', 'content-type': 'application/json' },
    body: `{"name":"it's","password":"c"}`,
  })
  const command = (key, authorization, password) =>
    `curl -X PUT 'https://a.test/?key=${key}' -H 'authorization: ${authorization}' -H 'content-type: application/json' ` +
    `--compressed --data-raw '{"name":"it'\\''s","password":"${password}"}'`

  expect(toCurl(request)).toBe(command('***', '***', '***'))
  expect(toCurl(request, { redact: false })).toBe(command('a', 'b', 'c'))
})

test('a stream, a large body, or bytes that may hold secrets are left to a file', () => {
  const stream = post(Readable.from(['a']))
  const commands = [toCurl(stream), toCurl(post('abc'), { maxBodyBytes: 2 }), toCurl(post(Uint8Array.of(0xff)))]

  for (const command of commands) expect(command).toMatch(/--data-binary @- < request-body$/)
  expect(stream.body.isSpent).toBe(false)
})

test('the command holds no control character', () => {
  expect(toCurl(post('a\r\n\x1b\u202e').withHeader('x-a', 'a\t\x9bb'))).toMatch(/^[ -~]+$/)
})
