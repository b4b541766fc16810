import { MAX_ALIAS_GROWTH, MAX_DEPTH, tooDeep, tooManyAliases } from './limits.js'
import type { Node } from './node.js'

export interface Survey {
  /** Objects with a reference that may lead out of the file, each with that reference. */
  readonly references: (readonly [from: Node, reference: string])[]
  /** Objects that have an `$id` or an anchor. */
  readonly identified: Node[]
}

/** Walks a file once: to hold it to the limits, and to find what it refers to and what can be referred to by name. */
export function survey(root: Node, textLength: number): Survey {
  const found: Survey = { references: [], identified: [] }
  const path: string[] = []
  const here = () => path.reduce((node, key) => node.get(key), root)
  // Without aliases, no file counts for more than its own length.
  let room = textLength + MAX_ALIAS_GROWTH

  function note(key: string, text: string): void {
    if (key === '$id' || key === '$anchor' || key === '$dynamicAnchor') found.identified.push(here())
    else if (text[0] !== '#' && (key === '$ref' || (path.at(-1) === 'mapping' && path.at(-2) === 'discriminator'))) {
      if (key === '$ref' || /\/|\.(?:json|ya?ml)\b/.test(text)) found.references.push([here(), text])
    }
  }

  function visit(value: object): void {
    if (path.length >= MAX_DEPTH) throw tooDeep(root.file.name)
    const isList = Array.isArray(value)
    for (const key of Object.keys(value)) {
      const member = (value as Record<string, unknown>)[key]
      room -= 1 + (isList ? 0 : key.length) + (typeof member === 'string' ? member.length : 0)
      if (room < 0) throw tooManyAliases(root.file.name)
      if (typeof member === 'string') note(key, member)
      else if (typeof member === 'object' && member !== null) {
        path.push(key)
        visit(member)
        path.pop()
      }
    }
  }

  if (typeof root.value === 'object' && root.value !== null) visit(root.value)
  return found
}
