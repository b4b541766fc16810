import { readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith } from './documents.fixture.js'
import { generate } from './index.js'
import { compile, loadEagerly } from './toolchain.fixture.js'

const { resolve } = createRequire(import.meta.url)
const examples = dirname(resolve('@readme/oas-examples/package.json'))
const inExamples = (pattern) =>
  readdirSync(examples, { recursive: true })
    .filter((path) => pattern.test(path))
    .map((path) => join(examples, path))

/** Generates and loads each document, and compiles them all. */
async function expectUsable(documents, options) {
  const folder = await folderWith()
  const results = []
  for (const [index, input] of documents.entries()) {
    const out = join(folder, `${index}-${input.split('/').at(-1)}`)
    const result = await generate({ input, out, ...options })
    expect(Object.keys(loadEagerly(out, result.name)).sort(), input).toEqual(result.methods.toSorted())
    results.push({ ...result, entry: join(out, 'index.ts') })
  }
  expect(compile(results.map(({ entry }) => entry))).toEqual([])
  return results
}

test.for([
  ['JSON and YAML', /^\d\.\d\/(?:json|yaml)\/.*\.(?:json|yaml)$/, {}],
  ['JSON, with zod and dates', /^\d\.\d\/json\/.*\.json$/, { schemas: 'zod', dates: true }],
])('the documents of @readme/oas-examples in %s generate, compile and load', async ([, pattern, options]) => {
  expect((await expectUsable(inExamples(pattern), options)).length).toBeGreaterThan(50)
})

test("GitHub's document generates, compiles and loads", async () => {
  const [{ methods }] = await expectUsable([resolve('@octokit/openapi/generated/api.github.com.json')], {
    name: 'GitHub',
  })

  expect(methods.length).toBeGreaterThan(1000)
})
