import { hasFile, isStructured } from './contents.js'
import { type NameTable, pascalCase } from './names.js'
import type { Answer, Content, Method, Operation, Reply } from './operation.js'

/** The operation's own method, and a sibling for each other media type that matters. */
export function methodsOf(operation: Operation, names: NameTable): Method[] {
  const body = bestOf(operation.bodies)
  const successes = operation.successes.map(bestAnswer)
  const failures = declaredFailures(operation.failures.map(bestAnswer))
  const main: Method = { name: operation.name, operation, body, successes, failures }
  const methods = [main]
  const suffixes = new Set<string>()
  function add(suffix: string, remark: string, changes: Partial<Method>): void {
    if (suffixes.has(suffix)) return
    suffixes.add(suffix)
    methods.push({ ...main, ...changes, name: names.take(operation.name + suffix), remark })
  }

  const withType = (wanted: Content) =>
    operation.successes.flatMap(({ status, contents }): Answer[] => {
      const content = contents.find(({ mediaTypes }) => mediaTypes[0] === wanted.mediaTypes[0])
      return content || contents.length === 0 ? [{ status, content }] : []
    })
  for (const { contents } of operation.successes) {
    for (const content of contents.filter((other) => differs(other, contents[0] as Content))) {
      const isStream = content.format === 'events' || content.format === 'lines'
      const isAlone = content.format === 'events' || !contents.some(({ format }) => format === 'events')
      const suffix = isStream && isAlone ? 'Stream' : `As${labelOf(content)}`
      add(suffix, `This form asks for ${content.mediaTypes[0]}.`, { successes: withType(content) })
    }
  }
  if (successes.some(({ content }) => content?.format === 'binary')) {
    add('Stream', 'This form gives the bytes as a stream.', { isStreamed: true })
  }
  for (const other of operation.bodies.filter((one) => differs(one, operation.bodies[0] as Content))) {
    add(`With${labelOf(other)}`, `This form sends ${other.mediaTypes[0]}.`, { body: other })
  }
  return methods
}

/**
 * An error with no schema is left undeclared, so that whatever body it has still reaches the caller. It has to be
 * declared, though, where `4XX` or `default` would otherwise claim it.
 */
function declaredFailures(all: readonly Answer[]): Answer[] {
  const isTyped = ({ content }: Answer) => content?.format === 'json' || content?.format === 'text'
  const claims = (wider: Answer, { status }: Answer) => wider.status === 'default' || wider.status === `${status[0]}XX`
  return all
    .filter((answer) => isTyped(answer) || all.some((wider) => isTyped(wider) && claims(wider, answer)))
    .map((answer) =>
      isTyped(answer) || !answer.content ? answer : { ...answer, content: { ...answer.content, format: 'binary' } },
    )
}

function bestAnswer({ status, contents }: Reply): Answer {
  return { status, content: bestOf(contents) }
}

function bestOf(contents: readonly Content[]): Content | undefined {
  const [best] = contents
  if (best?.format !== 'binary') return best
  return { ...best, mediaTypes: contents.flatMap(({ format, mediaTypes }) => (format === 'binary' ? mediaTypes : [])) }
}

/** Whether `other` carries something that `best` does not, rather than the same data in another notation. */
function differs(other: Content, best: Content): boolean {
  const { format, mediaTypes, shape, node } = other
  const [mediaType = ''] = mediaTypes
  if (other === best || mediaType.startsWith('*/')) return false
  if (format === 'events' || format === 'lines') return format !== best.format
  if (format === 'multipart') return hasFile(other) && best.format !== 'multipart'
  if (format === 'form') return false
  const isSameSchema = node.value === best.node.value || JSON.stringify(node.value) === JSON.stringify(best.node.value)
  if (format === 'json') return best.format !== 'json' || (!isSameSchema && node.isObject)
  if (format === 'binary' && best.format === 'binary') return false
  if (best.format === 'json' && (/xml|yaml/.test(mediaType) || (isSameSchema && /^text\/plain/.test(mediaType))))
    return false
  return !isStructured(shape) || /csv/.test(mediaType)
}

/** `Csv` for `text/csv`, and `Diff` for `application/vnd.github.diff`. */
function labelOf({ format, mediaTypes: [mediaType = ''] }: Content): string {
  if (format === 'multipart') return 'Multipart'
  const [type = '', subtype = ''] = mediaType.toLowerCase().split(/[/;]/)
  const known = new Map(Object.entries({ 'octet-stream': 'bytes', plain: 'text', '*': type }))
  const label =
    known.get(subtype) ??
    subtype
      .replace(/^x-|\+.*$/g, '')
      .split('.')
      .at(-1) ??
    ''
  return pascalCase(label).replace(/^_/, '') || 'Other'
}
