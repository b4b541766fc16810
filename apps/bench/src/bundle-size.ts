import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'

const PROGRAM = `
  import { promise } from '@wirecall/adapter-promise'
  import { jsonConverter } from '@wirecall/converter-json'
  import { fromFetch } from '@wirecall/fetch'
  import { defineService, get, post, ServiceFactory } from '@wirecall/service'
  export { defineService, fromFetch, get, jsonConverter, post, promise, ServiceFactory }`

/** The bytes that a browser downloads for a service with JSON and promises over fetch, minified and gzipped. */
export async function bundleSize(): Promise<number> {
  const stdin = { contents: PROGRAM, resolveDir: fileURLToPath(new URL('..', import.meta.url)) }
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    tsconfigRaw: {},
  })
  return gzipSync(outputFiles[0]?.contents ?? '', { level: 9 }).length
}
