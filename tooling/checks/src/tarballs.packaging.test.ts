import { readdir } from 'node:fs/promises'
import { join } from 'node:path'
import { startHttpbin, startNginx } from '@wirecall/testing'
import { afterAll, test } from 'vitest'
import { FROM_SMALL_PACKAGES, FROM_WIRECALL, NGINX_LOCATIONS } from './main-job.fixture.js'
import {
  EXAMPLE_FLAGS,
  EXAMPLE_PACKAGES,
  EXAMPLES,
  loadAll,
  REQUIRE_SUBPATHS,
  tarballOf,
  tarballsFor,
  userProject,
} from './user-project.fixture.js'
import { codeBlocks, packages, run } from './workspace.js'

const tarballs = (pattern) =>
  packages.filter(({ folder }) => pattern.test(folder)).map(({ manifest }) => tarballOf(manifest))

const [httpbin, nginx] = await Promise.all([startHttpbin(), startNginx(NGINX_LOCATIONS)])
const servers = [httpbin.url, nginx.urls.tls, nginx.ca]
afterAll(() => Promise.all([httpbin.stop(), nginx.stop()]))

test.concurrent('with every package installed, each loads both ways, core is one copy, and wirecall does the main job', async ({
  expect,
}) => {
  const project = await userProject([...tarballs(/./), ...EXAMPLE_PACKAGES])
  const names = packages.flatMap(({ folder, manifest }) => [manifest.name, `wirecall/${folder}`])
  const required = `${names.map((name, index) => `import module${index} = require('${name}'); void module${index}`).join('\n')}
    import { HttpRequest } from '@wirecall/core'
    import('@wirecall/core').then(({ UsageError }) => { try { new HttpRequest('') } catch (error) { console.log(error instanceof UsageError) } })`

  await project.compile({
    'load.ts': loadAll(names),
    'required.cts': required,
    'main.ts': FROM_WIRECALL,
    'subpaths.cts': REQUIRE_SUBPATHS,
  })
  await project.compile(EXAMPLES, ...EXAMPLE_FLAGS)

  expect(await project.node('load.js')).toBe('[]')
  expect(await project.node('required.cjs')).toBe('true')
  expect(
    (await run(project.directory, 'npm', 'ls', '@wirecall/core', '--all', '--parseable')).trim().split('\n'),
  ).toHaveLength(1)
  expect(await project.node('main.js', ...servers)).toBe('HTTP/2.0')
  expect(await project.node('subpaths.cjs')).toBe('true')
})

test.concurrent('wirecall alone brings no heavy package, and a subpath that needs one says what to install', async ({
  expect,
}) => {
  const { peerDependencies } = packages.find(({ folder }) => folder === 'wirecall').manifest
  const project = await userProject(tarballsFor(['wirecall']))
  const installed = await readdir(join(project.directory, 'node_modules'))
  const peers = Object.keys(peerDependencies)
  const load = `
    import { createRequire } from 'node:module'
    for (const name of ${JSON.stringify(peers.map((name) => name.slice(1)))}) {
      await import(name).catch((error) => console.log(error.message))
      try { createRequire(import.meta.url)(name) } catch (error) { console.log(error.message) }
    }`

  expect(
    installed.filter((name) =>
      /^(?:rxjs|redis|tough-cookie|@bufbuild|@peculiar|@opentelemetry|js-yaml|saxes|.*xml.*)$/.test(name),
    ),
  ).toEqual([])
  expect((await project.node('--input-type=module', '--eval', load)).split('\n')).toEqual(
    peers.flatMap((name) =>
      Array(2).fill(`${name.slice(1)} needs a package that is not installed. Run: npm install ${name}`),
    ),
  )
})

test.concurrent('the fewest small packages do the main job, and take the converter and adapter from the manual', async ({
  expect,
}) => {
  const project = await userProject([
    ...tarballs(/^(?:core|dispatcher|pool|fetch|client|service|converter-json|adapter-promise)$/),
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

  await project.compile({ 'main.ts': FROM_SMALL_PACKAGES, ...ownFormats })

  expect(installed.filter((path) => /^(?:rxjs|ws|@wirecall\/(?:cache|disk-lru))$/.test(path))).toEqual([])
  expect(await project.node('main.js', ...servers)).toBe('HTTP/2.0')
  expect(await project.node('own.js', nginx.urls.http)).toBe('8080')
  expect(ownFormats['converter.ts'] + ownFormats['adapter.ts']).not.toMatch(/\w as \w+[^ ]*[,)\n]|\bany\b/)
})
