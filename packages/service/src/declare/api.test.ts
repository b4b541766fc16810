import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { expect, test } from 'vitest'

const file = fileURLToPath(new URL('generated.ts', import.meta.url))
const configFile = fileURLToPath(new URL('../../tsconfig.json', import.meta.url))
const { options } = ts.getParsedCommandLineOfConfigFile(configFile, {}, ts.sys)
const registry = ts.createDocumentRegistry()

/** A service of `size` endpoints, each with types of its own, and a call of each. */
function generate(size) {
  const each = (write) => Array.from({ length: size }, (_, n) => write(n)).join('\n')
  return `
    import { promise } from '@wirecall/adapter-promise'
    import { defineService, get, post, ServiceFactory, typed } from '../index.js'
    ${each((n) => `interface Item${n} { id${n}: number }`)}
    const Big = defineService('Big', {
      ${each((n) =>
        n % 2 === 0
          ? `m${n}: get('items${n}/{id${n}}', { query: typed<{ q${n}?: string }>(), response: typed<Item${n}[]>(), errors: { 404: typed<{ why${n}: string }>() } }),`
          : `m${n}: post('items${n}/{id${n}}/parts/{part}', { body: typed<Item${n}>(), response: typed<Item${n}>() }),`,
      )}
    })
    declare const services: ServiceFactory
    const api = services.create(Big, promise)
    ${each((n) =>
      n % 2 === 0
        ? `export const r${n}: Item${n}[] = await api.m${n}({ path: { id${n}: 1 }, query: { q${n}: 'a' } })`
        : `export const r${n}: Item${n} = await api.m${n}({ path: { id${n}: 1, part: 2 }, body: { id${n}: 1 } })`,
    )}`
}

function compile(text) {
  const host = {
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => (name === file ? String(text.length) : ''),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === file ? text : ts.sys.readFile(name)),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  }
  return ts.createLanguageService(host, registry)
}

function instantiations(size) {
  const compiler = compile(generate(size))
  const problems = compiler.getSemanticDiagnostics(file)
  expect(problems.slice(0, 3).map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([])
  return compiler.getProgram().getInstantiationCount()
}

test('a service of 1,000 endpoints takes under 350 instantiations for each, and grows linearly', () => {
  const [few, some, all] = [10, 110, 1000].map(instantiations)

  expect(all / 1000).toBeLessThan(350)
  expect((all - some) / 890).toBeLessThan(((some - few) / 100) * 1.02)
}, 120_000)

test('hovering a method shows its arguments and result spelled out', () => {
  const text = generate(2)
  const compiler = compile(text)
  const hover = (name) =>
    ts
      .displayPartsToString(compiler.getQuickInfoAtPosition(file, text.indexOf(`api.${name}`) + 4).displayParts)
      .replace(/\s+/g, ' ')

  expect(hover('m0')).toBe(
    '(property) m0: (args: { path: { id0: PathValue; }; query?: { q0?: string; } | undefined; } & CallOptions) => Promise<Item0[]>',
  )
  expect(hover('m1')).toBe(
    '(property) m1: (args: { path: { id1: PathValue; part: PathValue; }; body: Item1; } & CallOptions) => Promise<Item1>',
  )
}, 120_000)
