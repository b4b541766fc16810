import { parseMediaType, UsageError } from '@wirecall/core'

/** One entry of `contentTypes`: a media type, or a list of them with wildcards, as in OpenAPI's `encoding`. */
export class PartLabel {
  readonly #name: string
  readonly #firstFullType: string | undefined
  readonly #isChoice: boolean

  constructor(name: string, declared: string) {
    const types = typeof declared === 'string' ? (declared.match(/(?:[^,"]|"[^"]*")+/g) ?? []) : []
    if (types.length === 0 || !types.every((type) => parseMediaType(type))) {
      throw new UsageError(`the entry "${name}" of contentTypes must be a media type, such as image/png`)
    }
    this.#name = name
    this.#firstFullType = types.find((type) => !parseMediaType(type)?.essence.includes('*'))?.trim()
    this.#isChoice = types.length > 1 || this.#firstFullType === undefined
  }

  /** The label for a part whose content says that it is of the type `own`. */
  choose(own?: string): string | undefined {
    return this.#isChoice ? (own ?? this.#firstFullType) : this.#firstFullType
  }

  /** Refuses to call an object that was written as `written`, which is JSON as a rule, something else. */
  checkFits(written: string | undefined): void {
    const label = this.choose(written)
    if (syntaxOf(label) === syntaxOf(written) || parseMediaType(label)?.essence === 'text/plain') return
    const advice = 'Give it as text or bytes, or declare its format in parts'
    throw new UsageError(
      `part "${this.#name}" is declared as ${label}, but an object is written as ${written}. ${advice}`,
    )
  }
}

// By its name too, for the likes of application/x-amz-json-1.1.
function syntaxOf(contentType: string | undefined): string | undefined {
  const mediaType = parseMediaType(contentType)
  return mediaType?.subtype.includes('json') ? 'json' : (mediaType?.suffix ?? mediaType?.subtype)
}
