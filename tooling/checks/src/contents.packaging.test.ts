import { readFile } from 'node:fs/promises'
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core'
import { publint } from 'publint'
import { describe, expect, test } from 'vitest'
import { tarballOf } from './user-project.fixture.js'
import { packages, root, run } from './workspace.js'

describe.each(packages)('the tarball of $folder', ({ manifest }) => {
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
    const bytes = new Uint8Array(await readFile(tarballOf(manifest)))

    const { messages } = await publint({ pack: { tarball: bytes.buffer }, strict: true, level: 'warning' })
    const { types, problems } = await checkPackage(createPackageFromTarballData(bytes))

    expect(messages).toEqual([])
    expect({ types, problems }).toEqual({ types: { kind: 'included' }, problems: [] })
  })
})
