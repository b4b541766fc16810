// Generates, compiles and loads the documents that are given, plainly and then with `--schemas zod --dates`.
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { generate } from '../src/index.js'
import { compile, loadEagerly } from '../src/toolchain.fixture.js'

for (const input of process.argv.slice(2)) {
  for (const flavor of [{}, { schemas: 'zod', dates: true }] as const) {
    const out = mkdtempSync(join(tmpdir(), 'wirecall-openapi-'))
    const { name, methods, warnings } = await generate({ input, out, ...flavor })
    loadEagerly(out, name)
    const errors = compile([join(out, 'index.ts')])
    const counts = `${methods.length} methods, ${warnings.length} warnings, ${errors.length} compile errors`
    console.log([`${input} ${JSON.stringify(flavor)}: ${counts}`, ...errors.slice(0, 5)].join('\n'))
    if (errors.length > 0) process.exitCode = 1
    else rmSync(out, { recursive: true })
  }
}
