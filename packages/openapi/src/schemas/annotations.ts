import type { Node } from '../document/node.js'
import { type Named, type Notes, type Side, UNKNOWN } from './shape.js'

export const saysNullable = (node: Node) => node.flag('nullable') || node.flag('x-nullable')

export function sideOf(node: Node): Side | undefined {
  if (node.flag('readOnly')) return 'output'
  return node.flag('writeOnly') ? 'input' : node.items('allOf').map(sideOf).find(Boolean)
}

export function notesOf(node: Node): Notes {
  const description = node.text('description') ?? node.text('title')
  return { description, isDeprecated: node.flag('deprecated'), default: node.at('default') }
}

export function toNamed(node: Node, hint: string, origin: Named['origin']): Named {
  return { hint, origin, node, shape: UNKNOWN, only: sideOf(node), ...notesOf(node) }
}

const KEYWORD = /^(?:\d+|schemas?|items|properties|content|definitions|\$defs|components|(?:all|any|one)Of|.*\/.*)$/

/** A name for a schema that is no component: the last telling steps of its pointer, or the name of its file. */
export function hintFor(target: Node): string {
  const steps: string[] = []
  for (let node = target; node.parent && steps.length < 2; node = node.parent) {
    if (!KEYWORD.test(node.key)) steps.unshift(node.key)
    if (/^(?:schemas|definitions|\$defs)$/.test(node.parent.key)) break
  }
  return steps.join(' ') || (target.file.url.pathname.split('/').at(-1) as string).replace(/\.\w+$|%\w\w/g, ' ')
}
