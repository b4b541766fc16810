import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { startHttpbin, startNginx } from '@wirecall/testing'
import { expect, onTestFinished, test } from 'vitest'
import { FROM_WIRECALL, NGINX_LOCATIONS } from './main-job.fixture.js'
import { EXAMPLE_PACKAGES, EXAMPLES, loadAll, REQUIRE_SUBPATHS, userProject } from './user-project.fixture.js'
import { packages, readManifest, root, run } from './workspace.js'

/** A clone of the last commit. */
async function clone() {
  const directory = await mkdtemp(join(tmpdir(), 'wirecall-clone-'))
  onTestFinished(() => rm(directory, { recursive: true }))
  await run(root, 'git', 'clone', '--quiet', '.', directory)
  await run(directory, 'git', 'checkout', '--quiet', '-B', 'main')
  return directory
}

test('installed from git, wirecall does the main job and has every package as a subpath', async () => {
  await using project = await userProject([`wirecall@git+file://${await clone()}`, ...EXAMPLE_PACKAGES])
  await using nginx = await startNginx(NGINX_LOCATIONS)
  const httpbin = await startHttpbin()
  onTestFinished(() => httpbin.stop())

  expect(await project.runProgram({ 'main.ts': FROM_WIRECALL }, httpbin.url, nginx.urls.tls, nginx.ca)).toBe('HTTP/2.0')
  expect(await project.runProgram({ 'load.ts': loadAll(packages.map(({ folder }) => `wirecall/${folder}`)) })).toBe(
    '[]',
  )
  // The examples are compiled beside it, and not run.
  expect(await project.runProgram({ 'required.cts': REQUIRE_SUBPATHS, ...EXAMPLES })).toBe('true')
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
