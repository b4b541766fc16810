import { type BodyContext, ConversionError, LimitError, WirecallError } from '@wirecall/core'
import { XMLParser, XMLValidator } from 'fast-xml-parser'

export interface XmlReadOptions {
  /** Elements that are an array even when there is one, by name (`item`) or by path (`rss.channel.item`). */
  readonly arrays?: readonly string[]
  /** Drops namespace prefixes and `xmlns` attributes. */
  readonly removeNamespaces?: boolean
  /** Drops white space around text. By default only white space between elements is dropped. */
  readonly trim?: boolean
}

export const MAX_DEPTH = 100
/** What XML 1.0 cannot hold, even as a character reference. */
export const ILLEGAL_CHARACTER = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u

const ENTITIES = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }))

/** A document as `{ root: { '@attribute': '…', child: '…', '#text': '…' } }`. Every value stays a string. */
export function parseXml(text: string, options: XmlReadOptions, context: BodyContext): unknown {
  const invalid = (problem: string) => new ConversionError(problem, { code: 'INVALID_XML', ...context })
  // Templates often put a blank line before the declaration.
  const document = text.trimStart()
  if (document === '') throw invalid('expected XML, but the body is empty')
  if (/^<!doctype html/i.test(document) && !/xml/i.test(context.contentType ?? '')) {
    throw invalid('expected XML, but the body is an HTML page')
  }

  const { arrays = [] } = options
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '@',
    ignoreDeclaration: true,
    ignorePiTags: true,
    parseTagValue: false,
    trimValues: options.trim ?? false,
    removeNSPrefix: options.removeNamespaces ?? false,
    maxNestedTags: MAX_DEPTH - 1,
    jPath: false,
    isArray: (name, path, _isLeaf, isAttribute) =>
      !isAttribute && arrays.length > 0 && (arrays.includes(name) || arrays.includes(path.toString())),
    // Ours, so that nothing a DOCTYPE declares is ever fetched or expanded.
    entityDecoder: {
      decode: (value) => value.replace(/&([^&;\s]+);/g, (_, name: string) => resolveEntity(name, invalid)),
      addInputEntities() {},
      setExternalEntities() {},
      setXmlVersion() {},
      reset() {},
    },
  })
  // The library's messages are not passed on, since they quote the body.
  try {
    const verdict = XMLValidator.validate(document)
    if (verdict !== true) {
      const { line, col, msg } = verdict.err
      if (/^(?:Unclosed tag|Invalid '\[)/.test(msg)) throw invalid('the XML is cut short: an element is not closed')
      const skippedLines = text.slice(0, text.length - document.length).split('\n').length - 1
      throw invalid(`the body is not well-formed XML at line ${line + skippedLines}, column ${col ?? 1}`)
    }
    const root = dropLayout(parser.parse(document)) as object
    if (Object.values(root).flat().length !== 1)
      throw invalid('the XML must have one root element, and no text outside it')
    return root
  } catch (error) {
    if (error instanceof WirecallError) throw error
    const message = String((error as Error).message)
    if (message.startsWith('Maximum nested')) {
      const problem = `the XML is nested over ${MAX_DEPTH} elements deep`
      throw new LimitError(problem, { code: 'XML_TOO_DEEP', request: context.request })
    }
    if (message.startsWith('[SECURITY]')) throw invalid('an element is named __proto__, constructor or prototype')
    throw invalid(/entit/i.test(message) ? 'the DOCTYPE declares entities, which are refused' : 'the XML is malformed')
  }
}

function resolveEntity(name: string, invalid: (problem: string) => Error): string {
  const predefined = ENTITIES.get(name)
  if (predefined) return predefined
  const code = /^#(?:\d+|x[\da-f]+)$/i.test(name) ? Number(`0${name.slice(1)}`) : Number.NaN
  if (code > 0 && code <= 0x10ffff) return String.fromCodePoint(code)
  const shown = JSON.stringify(`&${name.slice(0, 20)};`)
  throw invalid(`the entity ${shown} is refused. Only XML's own five and character references are read`)
}

/** Removes the white space between elements. */
function dropLayout(node: unknown): unknown {
  if (typeof node !== 'object' || node === null) return node
  const element = node as Record<string, unknown>
  const text = element['#text']
  const hasChildren = () => Object.keys(element).some((key) => key !== '#text' && !key.startsWith('@'))
  if (typeof text === 'string' && text.trim() === '' && hasChildren()) delete element['#text']
  for (const child of Object.values(element)) dropLayout(child)
  return element
}
