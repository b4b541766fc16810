import { readdir, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { startHttpbin, startNginx } from '@wirecall/testing'
import { expect, onTestFinished, test } from 'vitest'
import { FROM_WIRECALL, NGINX_LOCATIONS } from './main-job.fixture.js'
import { loadAll, newFolder, REQUIRE_SUBPATHS, singleTarball, userProject } from './user-project.fixture.js'
import { packages, readManifest, root, run } from './workspace.js'

const PEERS = Object.entries(readManifest(root).peerDependencies).map((peer) => peer.join('@'))
const { jest, yarn } = readManifest(join(root, 'tooling/checks/consumers')).devDependencies
const UNDER_JEST = `
  const { request } = require('wirecall')
  test('a call', async () => expect((await request(process.env.URL).json()).args).toEqual({ a: '1' }), 60_000)`

/** A chunk is named by a hash, which differs if the install from git has built with a later esbuild. */
const withoutHashes = (files) => files.map((file) => file.replace(/chunk-\w+/, 'chunk')).sort()

/** A clone of the last commit. */
async function clone() {
  const directory = await newFolder('clone')
  await run(root, 'git', 'clone', '--quiet', '.', directory)
  await run(directory, 'git', 'checkout', '--quiet', '-B', 'main')
  return directory
}

test("installed from git, wirecall has the single tarball's files, and does the main job", async () => {
  const project = await userProject([`wirecall@git+file://${await clone()}`, ...PEERS, `jest@${jest}`])
  await using nginx = await startNginx(NGINX_LOCATIONS)
  const httpbin = await startHttpbin()
  onTestFinished(() => httpbin.stop())
  const document = join(root, 'tooling/checks/consumers/types/shop.yaml')

  await run(project.directory, 'node_modules/.bin/wirecall-openapi', document, '--out', 'shop')
  await project.compile({
    'main.ts': FROM_WIRECALL,
    'load.ts': loadAll(packages.map(({ folder }) => `wirecall/${folder}`)),
    'required.cts': REQUIRE_SUBPATHS,
    'generated.ts': "import { Shop } from './shop/index.js'; console.log(Shop.getItem.path)",
  })
  await writeFile(join(project.directory, 'main.test.cjs'), UNDER_JEST)

  expect(await project.node('main.js', httpbin.url, nginx.urls.tls, nginx.ca)).toBe('HTTP/2.0')
  expect(await project.node('load.js')).toBe('[]')
  expect(await project.node('required.cjs')).toBe('true')
  expect(await project.node('generated.js')).toBe('/items/{id}')
  const underJest = [`URL=${httpbin.url}/get?a=1`, 'node_modules/.bin/jest', '--json']
  expect(JSON.parse(await run(project.directory, 'env', ...underJest))).toMatchObject({ numPassedTests: 1 })
  const packed = (await run(root, 'tar', '-tzf', singleTarball()))
    .trim()
    .replaceAll(/^package\//gm, '')
    .split('\n')
  const installed = await readdir(join(project.directory, 'node_modules/wirecall'), { recursive: true })
  const files = installed.filter((path) => !path.startsWith('node_modules') && /\.|LICENSE/.test(path))
  expect(withoutHashes(files)).toEqual(withoutHashes(packed))
})

// It needs the root's `resolutions`: with two versions of vite, yarn fails to link the build's tools.
test('yarn 1 installs from git too', async () => {
  const project = await userProject([`yarn@${yarn}`])
  const registry = (await run(root, 'npm', 'config', 'get', 'registry')).trim()
  const target = await newFolder('yarn')
  await writeFile(join(target, 'package.json'), '{ "private": true }')
  const settings = ['YARN_DISABLE_SELF_UPDATE_CHECK=true', `YARN_CACHE_FOLDER=${project.directory}/cache`]
  const add = [`${project.directory}/node_modules/.bin/yarn`, 'add', `--registry=${registry}`]

  await run(target, 'env', ...settings, ...add, `wirecall@git+file://${await clone()}#main`)

  const program = "console.log(new (require('wirecall').HttpRequest)('http://a/b').target)"
  expect(await run(target, process.execPath, '-e', program)).toBe('/b\n')
})

test('a changeset for one package gives them all the same new version', async () => {
  const directory = await clone()
  await writeFile(join(directory, '.changeset/trial.md'), "---\n'@wirecall/cookies': minor\n---\n\nA trial.\n")

  await run(directory, join(root, 'node_modules/.bin/changeset'), 'version')

  const versions = new Set(packages.map(({ folder }) => readManifest(join(directory, 'packages', folder)).version))
  const [major, minor] = packages[0].manifest.version.split('.')
  // Not a major version, which is what Changesets would give wirecall for a change in a peer.
  expect([...versions]).toEqual([`${major}.${Number(minor) + 1}.0`])
})
