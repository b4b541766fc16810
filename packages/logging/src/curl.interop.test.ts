import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { HttpRequest } from '@wirecall/core'
import { test } from '@wirecall/testing'
import fc from 'fast-check'
import { describe, expect } from 'vitest'
import { toCurl } from './index.js'

/** What the server saw, less the headers that each client chooses for itself. */
function seen({ method, path, headers, body }) {
  const { accept, 'accept-encoding': _codings, 'user-agent': _agent, connection, ...rest } = headers
  return { method, path, headers: rest, body }
}

const AWKWARD = `it's "$HOME" \`echo a\` $(echo b) \\n %s !! * ; | & #`

describe.each(['sh', 'bash'])('run by %s, the command sends what the client sends', (shell) => {
  async function compare(server, client, path, init) {
    server.handle(() => ({}))
    const request = new HttpRequest(server.url(path), init)
    const before = server.requests.length
    await (await client.newCall(request).execute()).body.text()
    // With no other environment, so that no proxy setting or .curlrc takes part.
    const env = { PATH: process.env.PATH, HOME: '/nonexistent' }
    await promisify(execFile)(shell, ['-c', toCurl(request, { redact: false })], { env, timeout: 20_000 })

    const [ours, ...curls] = server.requests.slice(before).map(seen)
    expect(curls).toEqual([ours])
  }

  const form = new FormData()
  form.set('file', 'a\r\nb')

  test.for([
    ['a URL with brackets and quotes', "/a'b/$x?q[1-2]={a,b}&c='", {}],
    ['HEAD', '/', { method: 'HEAD' }],
    ['POST without a body', '/', { method: 'POST' }],
    ['DELETE with a body', '/', { method: 'DELETE', body: 'a' }],
    [
      'awkward headers',
      '/',
      { headers: { "x-'$`": AWKWARD, 'x-empty': '', 'x-latin': 'é\t%d\xff', 'x-two': ['1', '2'] } },
    ],
    ['shell syntax in the body', '/', { method: 'POST', body: `${AWKWARD} é😀` }],
    ['a body that starts with @', '/', { method: 'POST', body: '@no-such-file' }],
    ['an empty body', '/', { method: 'PUT', body: '' }],
    ['line breaks and a byte-order mark', '/', { method: 'POST', body: `\ufeff${AWKWARD}\r\n1\n\n` }],
    ['every byte, untyped', '/', { method: 'POST', body: Uint8Array.from({ length: 256 }, (_, i) => i) }],
    ['a multipart form', '/', { method: 'POST', body: form }],
  ])('%s', ([, path, init], { server, client }) => compare(server, client, path, init))

  test('random headers and bodies', ({ server, client }) => {
    const text = fc.string({ unit: fc.constantFrom(...'a1 -@\'"\\%$!é\t'), maxLength: 12 })
    return fc.assert(
      fc.asyncProperty(text, text, (header, body) =>
        compare(server, client, '/', { method: 'POST', headers: { 'x-a': header }, body }),
      ),
      { seed: 1, numRuns: 40 },
    )
  })
})
