import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import { packages, root } from './workspace.js'

const api = join(root, 'tooling/checks/api')
const released = JSON.parse(readFileSync(join(api, 'released.json'), 'utf8'))
const typesOf = ({ directory }) => join(directory, 'dist/index.d.ts')
const program = ts.createProgram(packages.map(typesOf), { module: ts.ModuleKind.NodeNext, types: [] })
const checker = program.getTypeChecker()
const printer = ts.createPrinter({ removeComments: true })

/** Each exported name, with a mark if an editor would strike it through. */
function namesOf(entry) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(typesOf(entry)))
  return checker.getExportsOfModule(module).map((symbol) => {
    const original = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
    return { name: symbol.name, isDeprecated: original.getJsDocTags().some(({ name }) => name === 'deprecated') }
  })
}

/** Sorted, so that moving code between files changes nothing. */
function declarationsOf({ directory }) {
  return program
    .getSourceFiles()
    .filter(({ fileName }) => fileName.startsWith(join(directory, 'dist')))
    .flatMap((file) =>
      file.statements
        .filter((statement) => !ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement))
        .map((statement) => printer.printNode(ts.EmitHint.Unspecified, statement, file)),
    )
    .sort()
}

describe.each(packages)('the public API of $folder', (entry) => {
  // After a deliberate change, record it with `pnpm test:packaging public-api --update`.
  test('is as recorded', async () => {
    const names = namesOf(entry).map(({ name, isDeprecated }) => `export ${name}${isDeprecated ? ' (deprecated)' : ''}`)
    const report = `${[...names.sort(), '', ...declarationsOf(entry)].join('\n')}\n`
    await expect(report).toMatchFileSnapshot(join(api, `${entry.folder}.api.txt`))
  })

  test.runIf(released[entry.folder])('has every name that was released', () => {
    expect(namesOf(entry).map(({ name }) => name)).toEqual(expect.arrayContaining(released[entry.folder]))
  })
})
