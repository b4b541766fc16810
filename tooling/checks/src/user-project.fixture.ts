import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { codeBlocks, manual, root, run } from './workspace.js'

/** An empty folder outside the checkout, with `specs` installed by npm. */
export async function userProject(specs) {
  const directory = await mkdtemp(join(tmpdir(), 'wirecall-user-'))
  await writeFile(join(directory, 'package.json'), '{ "type": "module", "private": true }')
  await run(directory, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', '@types/node@20', ...specs)
  return {
    directory,
    /** Compiles `files` strictly, the packages' own types included, and gives what the first of them prints. */
    async runProgram(files, ...args) {
      const names = Object.keys(files)
      for (const name of names) await writeFile(join(directory, name), files[name])
      const flags = ['--strict', '--module', 'nodenext', '--target', 'es2022', '--lib', 'es2023', '--types', 'node']
      await run(directory, process.execPath, join(root, 'node_modules/typescript/bin/tsc'), ...flags, ...names)
      return (await run(directory, process.execPath, names[0].replace(/ts$/, 'js'), ...args)).trim()
    },
    [Symbol.asyncDispose]: () => rm(directory, { recursive: true }),
  }
}

/** A program that loads each of `names` by `import` and by `require`, and prints those that differ or are empty. */
export const loadAll = (names) => `
  import { createRequire } from 'node:module'
  const keys = (module: object) => Object.keys(module).sort().join()
  ${names.map((name, index) => `import * as module${index} from '${name}'`).join('\n')}
  const imported = { ${names.map((name, index) => `'${name}': module${index}`)} }
  const required = createRequire(import.meta.url)
  console.log(JSON.stringify(Object.entries(imported).filter(([name, module]) => !keys(module) || keys(module) !== keys(required(name)))))`

/** Every example of the README and the manual, as written, by a file name. */
export const EXAMPLES = Object.fromEntries(
  ['README.md', ...manual].flatMap((page) =>
    codeBlocks(page).map((code, index) => [`${page.replaceAll('/', '-')}-${index + 1}.ts`, `${code}\nexport {}`]),
  ),
)

/** The outside packages that those examples import. */
export const EXAMPLE_PACKAGES = [
  '@opentelemetry/sdk-node@0.223',
  '@opentelemetry/instrumentation-undici@0.33',
  'redis@6',
  'rxjs@7',
  'yaml@2',
  'zod@4',
]

/** Prints `true` if subpaths can be required, and share their classes with the main entry. */
export const REQUIRE_SUBPATHS = `
  import { HttpClient, HttpRequest } from 'wirecall'
  import { HttpCache } from 'wirecall/cache'
  import * as core from 'wirecall/core'
  console.log(HttpRequest === core.HttpRequest && new HttpClient({ cache: new HttpCache() }).cache instanceof HttpCache)`
