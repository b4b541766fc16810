import { readFile } from 'node:fs/promises'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import type { Build } from './builds.js'

/** The bytes of `browser-program.ts` with the built packages, minified and gzipped. */
export async function bundleSize({ directory }: Build): Promise<number> {
  const contents = await readFile(new URL('browser-program.ts', import.meta.url), 'utf8')
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: directory, loader: 'ts' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    tsconfigRaw: {},
  })
  return gzipSync(outputFiles[0]?.contents ?? '', { level: 9 }).length
}
