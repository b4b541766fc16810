import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { codeBlocks, manual, packages, root } from './workspace.js'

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
    types: ['node'],
    typeRoots: [join(root, 'node_modules/@types')],
    noUnusedLocals: false,
    noUnusedParameters: false,
  }
  const host = ts.createCompilerHost(options)
  host.readFile = (file) => blocks.get(file) ?? ts.sys.readFile(file)
  // An example may import what any package has installed.
  const importers = packages.map(({ directory }) => join(directory, 'src/index.ts'))
  const cache = ts.createModuleResolutionCache(root, (name) => name, options)
  host.resolveModuleNameLiterals = (literals, file, _redirect, _options, source) =>
    literals.map((literal) => {
      const mode = ts.getModeForUsageLocation(source, literal, options)
      const resolve = (from) => ts.resolveModuleName(literal.text, from, options, host, cache, undefined, mode)
      return resolve((blocks.has(file) && [file, ...importers].find((from) => resolve(from).resolvedModule)) || file)
    })
  const program = ts.createProgram([...blocks.keys()], options, host)

  const diagnostics = [...blocks.keys()]
    .map((file) => program.getSourceFile(file))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])

  expect(blocks.size).toBeGreaterThan(packages.length)
  expect(ts.formatDiagnostics(diagnostics, host)).toBe('')
})

const proseOf = (page) => read(page).replace(/^```.*?^```/gms, '')

/** As GitHub makes them of headings. */
const anchorsOf = (page) =>
  Array.from(proseOf(page).matchAll(/^#+ (.*)$/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

const linksOf = (page) =>
  Array.from(proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g), ([, file, anchor]) => ({
    file: file ? join(dirname(page), file) : page,
    anchor,
  }))

test.each(pages)('the links of %s lead somewhere', (page) => {
  const isDead = ({ file, anchor }) => !existsSync(join(root, file)) || (anchor && !anchorsOf(file).includes(anchor))
  expect(linksOf(page).filter(isDead)).toEqual([])
})

test('the index lists every page of the manual', () => {
  const listed = ['docs/README.md', ...linksOf('docs/README.md').map(({ file }) => file)]
  expect(manual.filter((page) => !listed.includes(page))).toEqual([])
})

test('the manual imports from subpaths of wirecall, which both installs have', () => {
  const scoped = ['README.md', ...manual].filter((page) => codeBlocks(page).some((code) => /'@wirecall\//.test(code)))
  expect(scoped).toEqual([])
})

test('each known fault names tests that exist', () => {
  const named = Array.from(
    read('docs/internals/known-faults.md').matchAll(/^ +- \[.*?\]\(\.\.\/\.\.\/(.*?)\): (.*)$/gm),
  )
  const missing = named.flatMap(([, file, titles]) =>
    Array.from(titles.matchAll(/“(.*?)”/g), ([, title]) => title).filter((title) => !read(file).includes(title)),
  )
  expect(named.length).toBeGreaterThan(40)
  expect(missing).toEqual([])
})
