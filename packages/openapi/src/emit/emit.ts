import type { Service } from '../operations/service.js'
import { Catalog } from './catalog.js'
import { DateWriter } from './dates.js'
import { endpointsFile } from './endpoints.js'
import { entryFile } from './entry.js'
import { TypeWriter } from './types.js'
import { zodFile } from './zod.js'

/** The document has no say in the name of any file. */
export const FILE_NAMES = ['types.ts', 'schemas.ts', 'dates.ts', 'endpoints.ts', 'index.ts'] as const
export type Files = { readonly [Name in (typeof FILE_NAMES)[number]]: string | undefined }

export function emit(service: Service, name: string, options: { hasZod: boolean; hasDates: boolean }) {
  const { hasZod, hasDates } = options
  const catalog = new Catalog(service)
  const flavor = { catalog, hasZod, dates: hasDates ? new DateWriter(catalog) : undefined }
  const files: Files = {
    'types.ts': new TypeWriter(catalog, hasDates).file(),
    'schemas.ts': hasZod ? zodFile(catalog, hasDates) : undefined,
    'endpoints.ts': endpointsFile(service.methods, flavor),
    // After the endpoints, which say what it must hold.
    'dates.ts': flavor.dates?.file(),
    'index.ts': entryFile(service, name, flavor),
  }
  return { files, types: catalog.definitions.length }
}
