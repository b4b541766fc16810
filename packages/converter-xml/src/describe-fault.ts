/** Where the parser stood when it failed. */
export interface Fault {
  /** The parser's own, which is never passed on, since it may quote the body. */
  readonly message: string
  /** How much of the text it had read. */
  readonly position: number
  /** Where the last whole tag, comment or CDATA section ends. */
  readonly lastMarkupEnd: number
}

const CAUSES: readonly (readonly [theirs: RegExp, ours: string])[] = [
  [/^(?:unexpected close|unmatched closing) tag/, 'this tag closes another element than the open one'],
  [/^(?:documents may contain only one|text data outside)/, 'it must have one root element, and no text outside it'],
  [/^duplicate attribute/, 'an attribute is given twice'],
  [/^disallowed character\.$/, 'XML does not allow this character here'],
  [/^malformed character entity/, 'this reference names no character that XML allows'],
]

/** Says what is wrong with `text`, and where. */
export function describeFault(text: string, { message, position, lastMarkupEnd }: Fault): string {
  const malformedAt = (offset: number, cause?: string) =>
    `the body is not well-formed XML at ${placeOf(text, offset)}${cause ? `: ${cause}` : ''}`
  const rest = text.slice(lastMarkupEnd, position)
  // The parser takes all up to the next semicolon for an entity's name, so it notices a bare & late, or never.
  const stray = /&(?![^\s&<;]+;|[^\s&<;]*$)|<[!?]/.exec(rest)
  if (stray?.[0] === '&') return malformedAt(lastMarkupEnd + stray.index, 'an & must be written as &amp;')
  if (message.startsWith('undefined entity')) {
    const name = rest.slice(rest.lastIndexOf('&') + 1, -1).slice(0, 20)
    return `the entity ${JSON.stringify(`&${name};`)} is refused. Only XML's own five and character references are read`
  }
  if (/^(?:unclosed tag|unexpected end|document must contain)/.test(message)) {
    return 'the XML is cut short: its root element is not closed'
  }
  let offset = position - 1
  if (/clos(?:e|ing) tag/.test(message)) offset = text.lastIndexOf('</', offset)
  else if (message.startsWith('text data outside')) offset = lastMarkupEnd + Math.max(0, rest.search(/\S/))
  return malformedAt(offset, CAUSES.find(([theirs]) => theirs.test(message))?.[1])
}

function placeOf(text: string, offset: number): string {
  let line = 1
  let lineStart = 0
  for (let at = 0; at < offset; at++) {
    if (text[at] !== '\n' && (text[at] !== '\r' || text[at + 1] === '\n')) continue
    line++
    lineStart = at + 1
  }
  return `line ${line}, column ${offset - lineStart + 1}`
}
