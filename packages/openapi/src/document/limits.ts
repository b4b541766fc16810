import { LimitError } from '@wirecall/core'

/** Of all the files of one document together. */
export const MAX_BYTES = 128 * 2 ** 20
export const MAX_FILES = 10_000
/** Objects and arrays inside one another, in one file. */
export const MAX_DEPTH = 200
/** The characters that YAML aliases may add to one file, were they written out. */
export const MAX_ALIAS_GROWTH = 16 * 2 ** 20

export const tooLarge = (file: string) =>
  new LimitError(`${file}: the document is over ${MAX_BYTES / 2 ** 20} MiB`, { code: 'DOCUMENT_TOO_LARGE' })

export const tooManyFiles = (file: string) =>
  new LimitError(`${file}: the document refers to over ${MAX_FILES} files`, { code: 'DOCUMENT_TOO_LARGE' })

export const tooDeep = (file: string) =>
  new LimitError(`${file}: the document is nested over ${MAX_DEPTH} deep, or has a YAML alias inside its own anchor`, {
    code: 'DOCUMENT_TOO_DEEP',
  })

export const tooManyAliases = (file: string) =>
  new LimitError(`${file}: YAML aliases repeat over ${MAX_ALIAS_GROWTH / 2 ** 20} MiB of the document. Use $ref`, {
    code: 'TOO_MANY_ALIASES',
  })
