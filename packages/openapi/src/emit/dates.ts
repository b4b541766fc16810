import { isNull, type Named, propertiesOf, propertiesOn, type Shape, thoseLeadingTo } from '../schemas/shape.js'
import type { Catalog } from './catalog.js'
import { braces, brackets, file, Imports, key, literal } from './code.js'

/** Writes where responses have dates, as `withDates` of `wirecall/converter-json` takes it. */
export class DateWriter {
  readonly #catalog: Catalog
  readonly #dated: ReadonlySet<Named>
  readonly #used = new Set<Named>()

  constructor(catalog: Catalog) {
    const all = catalog.definitions.filter(({ side }) => side === 'output').map(({ named }) => named)
    this.#catalog = catalog
    this.#dated = thoseLeadingTo(all, ({ kind }) => kind === 'dateTime', 'output')
  }

  /** Has what `write` has mentioned so far. */
  file(): string {
    const imports = new Imports()
    const statements: string[] = []
    for (const named of this.#used) {
      const type = `${imports.whole('wirecall/converter-json', 'json', true)}.DatePlaces`
      const places = this.write(named.shape, (name) => `() => ${name}`)
      statements.push(`export const ${this.#catalog.nameOf(named, 'output')}: ${type} = ${places}`)
    }
    return file(imports, statements)
  }

  /** `undefined` if there is no date in `shape`. */
  write(shape: Shape, refer: (name: string) => string): string | undefined {
    const write = (inner: Shape) => this.write(inner, refer)
    const all = (places: readonly (string | undefined)[]) => {
      const found = [...new Set(places.filter((one) => one !== undefined))]
      return found.length > 1 ? brackets(found) : found[0]
    }
    const maybe = (places: string | undefined, when: readonly string[] = []) =>
      places && braces([...(when.length > 0 ? [`when: ${braces(when)}`] : []), `maybe: ${places}`])

    switch (shape.kind) {
      case 'dateTime':
        return 'true'
      case 'ref':
        if (!this.#dated.has(shape.target)) return undefined
        this.#used.add(shape.target)
        return refer(this.#catalog.nameOf(shape.target, 'output'))
      case 'array':
        return write(shape.items)
      case 'tuple':
        return maybe(all([...shape.items, shape.rest].map(write)))
      case 'intersection':
        return all(shape.members.map(write))
      case 'union': {
        const members = shape.members.filter((member) => !isNull(member))
        return all(
          members.map((member) => (members.length === 1 ? write(member) : maybe(write(member), tagsOf(member)))),
        )
      }
      case 'object': {
        const others = shape.rest && write(shape.rest)
        const fields = propertiesOn(shape, 'output').flatMap((property) => {
          const places = write(property.shape) ?? (others && '[]')
          return places ? [`${key(property.name)}: ${places}`] : []
        })
        const members = [
          ...(fields.length > 0 ? [`fields: ${braces(fields)}`] : []),
          ...(others ? [`others: ${others}`] : []),
        ]
        return members.length > 0 ? braces(members) : undefined
      }
      default:
        return undefined
    }
  }
}

/** The constants by which a value shows that it is this member of a union. */
function tagsOf(member: Shape): string[] {
  const tags = new Map<string, string>()
  for (const { name, shape, isRequired, only } of propertiesOf(member, true)) {
    const value = shape.kind === 'ref' ? shape.target.shape : shape
    if (isRequired && only !== 'input' && value.kind === 'literal')
      tags.set(name, `${key(name)}: [${literal(value.value)}]`)
  }
  return [...tags.values()]
}
