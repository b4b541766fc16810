import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { codeBlocks, packages, root } from './workspace.js'

const manual = readdirSync(join(root, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`)
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...manual,
  ...packages.map(({ folder }) => `packages/${folder}/README.md`),
]
const read = (page) => readFileSync(join(root, page), 'utf8')

test('every TypeScript block compiles, as a module of its own', { timeout: 180_000 }, () => {
  const blocks = new Map(
    pages.flatMap((page) =>
      codeBlocks(page).map((code, index) => [
        join(root, `${page.replaceAll('/', '-')}-block-${index + 1}.ts`),
        `${code}\nexport {}`,
      ]),
    ),
  )
  const { config } = ts.readConfigFile(join(root, 'tsconfig.base.json'), ts.sys.readFile)
  const { options: base } = ts.parseJsonConfigFileContent(config, ts.sys, root)
  const options = {
    ...base,
    paths: { ...base.paths, 'wirecall/*': base.paths['@wirecall/*'] },
    types: ['node'],
    typeRoots: [join(root, 'node_modules/@types')],
    noUnusedLocals: false,
    noUnusedParameters: false,
  }
  const host = ts.createCompilerHost(options)
  host.readFile = (file) => blocks.get(file) ?? ts.sys.readFile(file)
  const program = ts.createProgram([...blocks.keys()], options, host)

  const diagnostics = [...blocks.keys()].flatMap((file) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(file)),
  )

  expect(blocks.size).toBeGreaterThan(packages.length)
  expect(ts.formatDiagnostics(diagnostics, host)).toBe('')
})

test.each(pages)('the links of %s lead somewhere', (page) => {
  const prose = read(page).replace(/^```.*?^```/gms, '')
  const targets = Array.from(prose.matchAll(/\]\((?!https?:)([^)#]+)/g), ([, target]) => target)
  expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([])
})

test('the README lists every page of the manual', () => {
  expect(manual.filter((page) => !read('README.md').includes(`(${page})`))).toEqual([])
})
