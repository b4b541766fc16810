import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { packages, root } from './workspace.js'

// After a deliberate change, record it with `pnpm test:packaging public-api --update`.
test.each(packages)('the public API of $folder is as recorded', async ({ folder, directory }) => {
  const types = ts.createSourceFile(
    'index.d.ts',
    readFileSync(join(directory, 'dist/index.d.ts'), 'utf8'),
    ts.ScriptTarget.Latest,
  )
  const report = ts.createPrinter({ removeComments: true }).printFile(types)
  await expect(report).toMatchFileSnapshot(join(root, 'tooling/checks/api', `${folder}.api.txt`))
})
