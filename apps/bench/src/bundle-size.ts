import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'

/** The bytes of `browser-program.ts` with the built packages, minified and gzipped. */
export async function bundleSize(): Promise<number> {
  const entryPoints = [fileURLToPath(new URL('browser-program.ts', import.meta.url))]
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    tsconfigRaw: {},
  })
  return gzipSync(outputFiles[0]?.contents ?? '', { level: 9 }).length
}
