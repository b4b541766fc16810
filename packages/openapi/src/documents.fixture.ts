import { readFileSync } from 'node:fs'
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { onTestFinished } from 'vitest'
import { generate } from './index.js'
import { compile, load } from './toolchain.fixture.js'

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
export const json = (schema) => ({ description: '', content: { 'application/json': { schema } } })
export const STRING = { type: 'string' }

/** An object with these properties, of which those that end in `?` are optional. */
export const object = (properties) => ({
  type: 'object',
  required: Object.keys(properties).filter((name) => !name.endsWith('?')),
  properties: Object.fromEntries(Object.entries(properties).map(([name, schema]) => [name.replace(/\?$/, ''), schema])),
})

/** A document of `operations`, each under a key such as `GET /orders listOrders`. */
export function documentOf(operations, components = {}, others = {}) {
  const paths = {}
  for (const [key, operation] of Object.entries(operations)) {
    const [method, path, operationId] = key.split(' ')
    paths[path] = {
      ...paths[path],
      [method.toLowerCase()]: { operationId, responses: { 204: { description: '' } }, ...operation },
    }
  }
  const version = others.swagger ? {} : { openapi: '3.1.0', components }
  return { ...version, info: { title: 'Shop', version: '1' }, paths, ...others }
}

/** A folder with these files in it, which lasts until the test ends. An object is saved as JSON. */
export async function folderWith(files = {}) {
  const folder = await mkdtemp(join(tmpdir(), 'wirecall-openapi-'))
  onTestFinished(() => rm(folder, { recursive: true }))
  for (const [name, content] of Object.entries(files)) {
    await mkdir(dirname(join(folder, name)), { recursive: true })
    await writeFile(join(folder, name), content.constructor === Object ? JSON.stringify(content) : content)
  }
  return folder
}

/** Generates the service `Shop` from `document`, which may refer to the other `files`. */
export async function generateFrom(document, { files, ...options } = {}) {
  const folder = await folderWith({ 'shop.yaml': document, ...files })
  const out = join(folder, 'shop')
  const result = await generate({ input: join(folder, 'shop.yaml'), out, name: 'Shop', ...options })
  return {
    ...result,
    out,
    warnings: result.warnings.map(({ place, message }) => `${place.replace(/^[^#]*\//, '')} ${message}`),
    read: (name) => readFileSync(join(out, name), 'utf8'),
    load: () => load(out),
    /** The compiler's errors in the output and in `usage`, which may use `shop`, `api` and `same<A, B>(true)`. */
    async compile(usage = '') {
      const prelude = `import * as api from './index.js'
        export declare const shop: ReturnType<typeof make>
        export const make = () => api.createShop({ baseUrl: '' })
        export declare function same<A, B>(yes: [A] extends [B] ? ([B] extends [A] ? 0 extends 1 & A ? false : true : false) : false): void`
      await writeFile(join(out, 'usage.ts'), `${prelude}\n${usage}`)
      return compile([join(out, 'usage.ts')])
    },
  }
}
