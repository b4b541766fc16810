import { mkdtemp, readdir, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { startHttpbin, startNginx } from '@wirecall/testing'
import { afterAll, describe, expect, test } from 'vitest'
import { FROM_SMALL_PACKAGES, FROM_WIRECALL, NGINX_LOCATIONS } from './main-job.fixture.js'
import { EXAMPLE_PACKAGES, EXAMPLES, loadAll, REQUIRE_SUBPATHS, userProject } from './user-project.fixture.js'
import { codeBlocks, packages, root, run } from './workspace.js'

const packed = await mkdtemp(join(tmpdir(), 'wirecall-packed-'))
await run(root, 'pnpm', '--filter', './packages/*', 'pack', '--pack-destination', packed)
const tarballOf = ({ name, version }) => join(packed, `${name.replace('@', '').replace('/', '-')}-${version}.tgz`)
const tarballs = (pattern) =>
  packages.filter(({ folder }) => pattern.test(folder)).map(({ manifest }) => tarballOf(manifest))

const [httpbin, nginx] = await Promise.all([startHttpbin(), startNginx(NGINX_LOCATIONS)])
const servers = [httpbin.url, nginx.urls.tls, nginx.ca]
afterAll(() => Promise.all([httpbin.stop(), nginx.stop(), rm(packed, { recursive: true })]))

describe.concurrent.each(packages)('$folder', ({ manifest }) => {
  const checks = join(root, 'tooling/checks')
  const tool = (name, ...args) => run(checks, join(checks, 'node_modules/.bin', name), ...args)

  test('has its metadata, licence and README, and no source or test', async () => {
    const files = (await run(root, 'tar', '-tzf', tarballOf(manifest))).trim().split('\n')
    expect(manifest).toMatchObject({
      sideEffects: false,
      engines: { node: '>=20.19' },
      license: 'MIT',
      version: packages[0].manifest.version,
    })
    expect(files.filter((file) => !file.startsWith('package/dist/')).sort()).toEqual([
      'package/LICENSE',
      'package/README.md',
      'package/package.json',
    ])
  })

  test('passes publint and are-the-types-wrong', async () => {
    expect(await tool('publint', 'run', tarballOf(manifest), '--strict', '--level', 'warning')).toContain('All good')
    expect(await tool('attw', tarballOf(manifest), '--no-definitely-typed')).toContain('No problems found')
  })
})

test('with every package installed, each loads both ways, core is one copy, and wirecall does the main job', async () => {
  await using project = await userProject([...tarballs(/./), ...EXAMPLE_PACKAGES])
  const names = packages.flatMap(({ folder, manifest }) => [manifest.name, `wirecall/${folder}`])
  const required = `${names.map((name, index) => `import module${index} = require('${name}'); void module${index}`).join('\n')}
    import { HttpRequest } from '@wirecall/core'
    import('@wirecall/core').then(({ UsageError }) => { try { new HttpRequest('') } catch (error) { console.log(error instanceof UsageError) } })`

  expect(await project.runProgram({ 'load.ts': loadAll(names) })).toBe('[]')
  expect(await project.runProgram({ 'required.cts': required })).toBe('true')
  expect(
    (await run(project.directory, 'npm', 'ls', '@wirecall/core', '--all', '--parseable')).trim().split('\n'),
  ).toHaveLength(1)
  expect(await project.runProgram({ 'main.ts': FROM_WIRECALL }, ...servers)).toBe('HTTP/2.0')
  // The examples are compiled beside it, and not run.
  expect(await project.runProgram({ 'subpaths.cts': REQUIRE_SUBPATHS, ...EXAMPLES })).toBe('true')
})

test('wirecall alone brings no heavy package, and a subpath that needs one says what to install', async () => {
  const { dependencies, peerDependencies } = packages.find(({ folder }) => folder === 'wirecall').manifest
  const needed = packages.filter(({ manifest: { name } }) => name === 'wirecall' || name in dependencies)
  await using project = await userProject(needed.map(({ manifest }) => tarballOf(manifest)))
  const installed = await readdir(join(project.directory, 'node_modules'))
  const peers = Object.keys(peerDependencies)
  const load = `
    import { createRequire } from 'node:module'
    for (const name of ${JSON.stringify(peers.map((name) => name.slice(1)))}) {
      await import(name).catch((error) => console.log(error.message))
      try { createRequire(import.meta.url)(name) } catch (error) { console.log((error as Error).message) }
    }`

  expect(installed.filter((name) => /^(?:rxjs|redis|tough-cookie|@bufbuild|@peculiar|.*xml.*)$/.test(name))).toEqual([])
  expect((await project.runProgram({ 'load.ts': load })).split('\n')).toEqual(
    peers.flatMap((name) =>
      Array(2).fill(`${name.slice(1)} needs a package that is not installed. Run: npm install ${name}`),
    ),
  )
})

test('the fewest small packages do the main job, and take the converter and adapter from the manual', async () => {
  await using project = await userProject([
    ...tarballs(/^(?:core|dispatcher|pool|client|service|converter-json|adapter-promise)$/),
    'yaml@2',
  ])
  const installed = await readdir(join(project.directory, 'node_modules'), { recursive: true })
  const scoped = (code) => code.replaceAll("from 'wirecall/", "from '@wirecall/")
  const ownFormats = {
    'own.ts': `
      import { HttpClient } from '@wirecall/client'
      import { defineService, get, ServiceFactory, typed } from '@wirecall/service'
      import { asResult } from './adapter.js'
      import { yaml, yamlConverter } from './converter.js'
      const Config = defineService('Config', { read: get('config', { response: yaml(typed<{ port: number }>()) }) })
      const services = new ServiceFactory({ baseUrl: process.argv[2] ?? '', client: new HttpClient(), converters: [yamlConverter()] })
      const result = await services.create(Config, asResult).read()
      // @ts-expect-error The type is inferred, and is not any.
      if (result.type === 'ok') result.value.missing
      if (result.type === 'ok') console.log(result.value.port.toFixed())`,
    'converter.ts': scoped(codeBlocks('docs/reference/custom-converters.md')[0]),
    'adapter.ts': scoped(codeBlocks('docs/reference/custom-adapters.md')[0]),
  }

  expect(installed.filter((path) => /^(?:rxjs|ws|@wirecall\/(?:cache|disk-lru))$/.test(path))).toEqual([])
  expect(await project.runProgram({ 'main.ts': FROM_SMALL_PACKAGES }, ...servers)).toBe('HTTP/2.0')
  expect(await project.runProgram(ownFormats, nginx.urls.http)).toBe('8080')
  expect(ownFormats['converter.ts'] + ownFormats['adapter.ts']).not.toMatch(/\w as \w+[^ ]*[,)\n]|\bany\b/)
})
