import { mkdir } from 'node:fs/promises'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { describe, expect, test } from 'vitest'
import { newFolder, singleTarball, tarballOf } from './user-project.fixture.js'
import { packages, run } from './workspace.js'

/** Minified and gzipped. Raise one only for a feature that every such program needs. */
const MOST_BYTES = { request: 35_600, isHttpError: 2000 }

/** A project with these tarballs, by name, and none of their outside dependencies: the fetch build needs none. */
async function unpack(tarballs) {
  const project = await newFolder('bundles')
  for (const [name, tarball] of tarballs) {
    const folder = join(project, 'node_modules', name)
    await mkdir(folder, { recursive: true })
    await run(folder, 'tar', '-xzf', tarball, '--strip-components=1')
  }
  return project
}

const projects = {
  'a tarball for each package': await unpack(packages.map(({ manifest }) => [manifest.name, tarballOf(manifest)])),
  'the single tarball': await unpack([['wirecall', singleTarball()]]),
}

describe.each(Object.keys(projects))('from %s', (name) => {
  const bundle = (contents, options) =>
    build({
      stdin: { contents, resolveDir: projects[name] },
      bundle: true,
      format: 'esm',
      write: false,
      logLevel: 'silent',
      ...options,
    })

  test.each([
    ['request', "console.log(await request('/a').json())"],
    ['isHttpError', 'console.log(isHttpError)'],
  ])('a page that uses only %s stays within its size', async (used, program) => {
    const { outputFiles } = await bundle(`import { ${used} } from 'wirecall'; ${program}`, { minify: true })

    expect(gzipSync(outputFiles[0].contents, { level: 9 }).length).toBeLessThanOrEqual(MOST_BYTES[used])
  })

  describe.each(['import', 'require'])('by %s', (way) => {
    const load = (name) => (way === 'import' ? `export * from '${name}'` : `console.log(require('${name}'))`)

    test.each([
      ...['react-native', 'worker', 'workerd', 'edge-light'].map((name) => ({
        platform: 'neutral',
        conditions: [name],
      })),
      { platform: 'browser' },
      { platform: 'browser', conditions: ['production'] },
      { platform: 'browser', conditions: ['workerd', 'worker', 'module'] },
    ])('$platform with $conditions gets the fetch build, with one copy of core', async (options) => {
      const { outputFiles } = await bundle(
        ['wirecall', 'wirecall/auth', 'wirecall/retry'].map(load).join('\n'),
        options,
      )

      expect(outputFiles[0].text).toContain('needs the Node engine')
      expect(outputFiles[0].text.match(/wirecall\.error\.kind/g)).toHaveLength(1)
    })
  })
})
