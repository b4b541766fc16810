import { Readable } from 'node:stream'
import { PROTOCOLS, runScript, test, testOver } from '@wirecall/testing'
import fc from 'fast-check'
import { describe, expect } from 'vitest'
import { createApi, defineService, post, typed } from 'wirecall'
import { z } from 'zod'
import { xml, xmlConverter } from './index.js'
import { parseXml } from './parse-xml.js'
import { writeXml } from './write-xml.js'

function method(server, client, response = xml(typed())) {
  const Test = defineService('Test', { call: post('a', { body: xml(typed()), response }) })
  return createApi(Test, { baseUrl: server.url(), client, converters: [xmlConverter()] }).call
}

const written = (encoding) =>
  `<?xml version="1.0" encoding="${encoding}"?>\r\n\r\n<user id="007">\r\n  <name>café</name>\r\n</user>\r\n`

test.for([
  ['UTF-8 with a mark', 'text/xml', Buffer.from(`\ufeff${written('utf-8')}`)],
  ['a blank line first', 'text/xml', Buffer.from(`\r\n${written('utf-8')}`)],
  ['UTF-16LE', 'text/xml', Buffer.from(`\ufeff${written('utf-16')}`, 'utf16le')],
  ['unmarked UTF-16BE', 'text/xml', Buffer.from(written('UTF-16'), 'utf16le').swap16()],
  ['UTF-8 that declares UTF-16', 'text/xml', Buffer.from(written('utf-16'))],
  ['a declared legacy encoding', 'application/xml', Buffer.from(written('ISO-8859-1'), 'latin1')],
  ['a charset over the declaration', 'text/xml; charset="windows-1252"', Buffer.from(written('utf-8'), 'latin1')],
  ['UTF-8 that says so, under a wrong charset', 'text/xml; charset=iso-8859-1', written('UTF-8')],
  ['a label that names no encoding', 'text/xml; charset=binary', written('utf8mb4')],
  ['a DOCTYPE', 'text/xml', '<!DOCTYPE user SYSTEM "user.dtd"><user id="007"><name>caf&#xE9;</name></user>'],
  ['CDATA and comments', 'text/xml', '<user id="007"><!-- a --><name>ca<![CDATA[f]]>&#233;</name></user>'],
])('%s gives the value of clean UTF-8', async ([, contentType, body], { server, client }) => {
  server.enqueue({ headers: { 'content-type': contentType }, body })
  expect(await method(server, client)()).toEqual({ user: { '@id': '007', name: 'café' } })
})

test.for([
  ['', 'the body is empty'],
  ['<!DOCTYPE html><html></html>', 'an HTML page'],
  ['<a><b>1</b>', 'cut short'],
  ['<a><b>', 'cut short'],
  ['\n<a>\n</b>', 'line 3, column 1'],
  ['{"a":1}', 'line 1, column 1'],
  ['<a/><b/>', 'one root'],
  ['<a/><a/>', 'one root'],
  ['<a>&nbsp;</a>', '"&nbsp;" is refused'],
  ['<a>x & y</a>', 'line 1, column 6: an & must be written as &amp;'],
  ['<a b="?c&d"><e/>;</a>', 'column 9: an & must'],
  ['<a><![CDATA[x & y', 'cut short'],
  ['<a>&am', 'cut short'],
  ['<a/>\r\ntext', 'line 2, column 1: it must have one root'],
  ['<a b="1" b="2"/>', 'an attribute is given twice'],
  ['<a>\x01</a>', 'XML does not allow this character'],
  ['<a>&#xD800;</a>', 'names no character'],
  ['<a><__proto__/></a>', 'named __proto__'],
  [Buffer.from('<a>é</a>', 'latin1'), 'not valid utf-8'],
  ['<?xml version="1.0" encoding="ebcdic-x"?><a/>', '"ebcdic-x"'],
])('%s is a conversion error that names the cause', async ([body, problem], { server, client }) => {
  server.enqueue({ body })
  await expect(method(server, client)()).rejects.toMatchObject({
    kind: 'conversion',
    message: expect.stringContaining(problem),
  })
})

describe.each(PROTOCOLS)('over %s', (protocol) => {
  const test = testOver(protocol)

  test('nothing external is read, and no declared entity expands', async ({ server, client }) => {
    const doubling = Array.from({ length: 30 }, (_, n) => `<!ENTITY e${n + 1} "&e${n};&e${n};">`).join('')
    const bodies = [
      `<!DOCTYPE a [<!ENTITY x SYSTEM "${server.url('/entity')}">]><a>&x;</a>`,
      `<!DOCTYPE a [<!ENTITY e0 "x">${doubling}]><a>&e30;</a>`,
      '<!DOCTYPE a [<!ENTITY x "y">]><a b="&x;"/>',
    ]
    for (const body of bodies) {
      server.enqueue({ body })
      await expect(method(server, client)()).rejects.toMatchObject({
        code: 'INVALID_XML',
        message: expect.stringContaining('refused'),
      })
    }
    expect(server.requests.map((request) => request.path)).toEqual(['/a', '/a', '/a'])
  })
})

test('nesting stops at 100 elements', () => {
  const nested = (depth) => parseXml('<a>'.repeat(depth) + '</a>'.repeat(depth), {}, {})
  expect(nested(100)).toHaveProperty('a.a')
  expect(() => writeXml({ b: nested(100) }, String)).toThrow(expect.objectContaining({ code: 'XML_TOO_DEEP' }))
  expect(() => nested(101)).toThrow(expect.objectContaining({ kind: 'limit', code: 'XML_TOO_DEEP' }))
})

test('options shape the value, and a schema converts it', async ({ server, client }) => {
  server.enqueue({ body: '<s:list xmlns:s="urn:x"><s:n> 1 </s:n><tag> a </tag></s:list>' })
  const List = z.object({ list: z.strictObject({ n: z.array(z.coerce.number()), tag: z.array(z.string()) }) })
  const response = xml(List, { arrays: ['n', 'list.tag'], removeNamespaces: true, trim: true })
  expect(await method(server, client, response)()).toEqual({ list: { n: [1], tag: ['a'] } })
})

test("a request is written with users' text escaped", async ({ server, client }) => {
  server.enqueue({ body: '<ok/>' })
  await method(
    server,
    client,
  )({ body: { größe: { '@id': '"\n', n: [1, 2n], no: null, at: new Date(0), '#text': '</a>&' } } })
  expect(server.requests[0]).toMatchObject({
    headers: { 'content-type': 'application/xml; charset=utf-8' },
    text: '<?xml version="1.0" encoding="UTF-8"?><größe id="&quot;&#10;"><n>1</n><n>2</n><at>1970-01-01T00:00:00.000Z</at>&lt;/a&gt;&amp;</größe>',
  })
})

test.for([
  { a: 1, b: 2 },
  { a: [1, 2] },
  { a: { 'b><c': 1 } },
  { a: { '@b="" c': 1 } },
  { a: '\0' },
  { a: new Map() },
  'a',
])('the body %j is a usage error', async (body, { server, client }) => {
  await expect(method(server, client)({ body })).rejects.toMatchObject({ kind: 'usage' })
})

const pieces = [
  '<',
  '>',
  '&',
  '"',
  "'",
  ']]>',
  '&amp;',
  '&#65;',
  ' ',
  '\t',
  '\r',
  '\n',
  'é',
  '😀',
  '0',
  '\u2028',
  '\u00a0',
]

test('any text in an element or attribute comes back from the parser', () => {
  const text = fc.string({ unit: fc.constantFrom(...pieces) })
  fc.assert(
    fc.property(text, text, (attribute, content) => {
      const document = { a: { '@b': attribute, c: content } }
      expect(parseXml(writeXml(document, String), {}, {})).toEqual(document)
    }),
    { seed: 1, numRuns: 500 },
  )
})

test('random markup gives a value or a conversion error', () => {
  const markup = [
    '<a>',
    '</a>',
    '<b c="',
    '/>',
    '<![CDATA[',
    '<!--',
    '-->',
    '<?',
    '?>',
    '<!DOCTYPE a [',
    ']>',
    ...pieces,
  ]
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...markup) }), (text) => {
      try {
        return Object.keys(parseXml(`<r>${text}</r>`, {}, {})).length === 1
      } catch (error) {
        return error.kind === 'conversion'
      }
    }),
    { seed: 1, numRuns: 1000 },
  )
})

test.for([
  ['<a>one <![CDATA[two]]> three</a>', { trim: true }, { a: 'one two three' }],
  ['<a b=" 1 "> one <!-- c --> two </a>', { trim: true }, { a: { '@b': '1', '#text': 'one  two' } }],
  ['<a>\n <![CDATA[ x ]]>\n</a>', { trim: true }, { a: ' x ' }],
  ['<a>\u00a0<b/></a>', { trim: true }, { a: { b: '', '#text': '\u00a0' } }],
  [
    '<a xmlns:xsi="urn:x" type="home" xsi:type="Address" xsi:nil="false"/>',
    { removeNamespaces: true },
    { a: { '@type': 'home', '@xsi:type': 'Address', '@nil': 'false' } },
  ],
  ['<feed></feed>', { arrays: ['feed.entry'] }, { feed: { entry: [] } }],
  ['<a><b>\n</b><b c="1"/></a>', { arrays: ['a.b.d', 'a.e.f'] }, { a: { b: [{ d: [] }, { '@c': '1', d: [] }] } }],
  ['<a b="1\t2\r\n3&#10;">4\r\n5\r6</a>', {}, { a: { '@b': '1 2 3\n', '#text': '4\n5\n6' } }],
  ['<a><![CDATA[&amp;]]>&amp;lt;<?b c?></a>', {}, { a: '&amp;&lt;' }],
  ['<!DOCTYPE a [<!ELEMENT a ANY><!-- ] -->]><a b=">"/>', {}, { a: { '@b': '>' } }],
  ['<a><prototype>1</prototype><toString>2</toString></a>', {}, { a: { prototype: '1', __toString: '2' } }],
])('%j, with %j, is read whole', async ([body, options, value], { server, client }) => {
  server.enqueue({ body })
  expect(await method(server, client, xml(typed(), options))()).toEqual(value)
})

test('an element may be named constructor', () => {
  expect(Object.entries(parseXml('<a><constructor>1</constructor></a>', {}, {}).a)).toEqual([['constructor', '1']])
})

test.for([
  [new Set(['a']), 'a.b[1].c cannot be sent as XML, since it is a Set'],
  [Promise.resolve(), 'a.b[1].c cannot be sent as XML, since it is a promise'],
  [Readable.from([]), 'a.b[1].c cannot be sent as XML, since it is a stream'],
  [Buffer.of(1), 'a.b[1].c cannot be sent as XML, since it is a Uint8Array'],
  [new Date(Number.NaN), 'a.b[1].c cannot be sent as XML, since it is not a string'],
  [[[1], [2]], 'a.b[1].c[0] cannot be sent as XML, since it is an array in an array'],
])('value %# would be lost, and is refused with its path', async ([c, problem], { server, client }) => {
  await expect(method(server, client)({ body: { a: { b: [1, { c }] } } })).rejects.toThrow(problem)
})

test('an object with toJSON is written as what that gives', async ({ server, client }) => {
  server.enqueue({ body: '<ok/>' })
  class Id {
    #text = 'x7'
    toJSON() {
      return this.#text
    }
  }
  await method(server, client)({ body: { a: { '@id': new Id(), b: new Id() } } })
  expect(server.requests[0].text).toMatch(/<a id="x7"><b>x7<\/b><\/a>$/)
})

test('10 MB of text in one element is read in a heap of 96 MB', async () => {
  const script = new URL('./large-text.fixture.ts', import.meta.url)
  const { stdout } = await runScript(script, [], { NODE_OPTIONS: '--max-old-space-size=96' })
  expect(stdout).toBe('10000000\n4500000\n10000000\n')
})
