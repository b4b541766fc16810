import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { documentOf, generateFrom, json, object, STRING } from '../documents.fixture.js'
import { programOf } from '../toolchain.fixture.js'

test('descriptions and deprecations show on hover', async () => {
  const { out } = await generateFrom(
    documentOf({
      'GET /orders listOrders': {
        summary: 'Lists orders',
        deprecated: true,
        parameters: [{ name: 'size', in: 'query', description: 'How many', schema: { type: 'integer', default: 20 } }],
        responses: { 200: json(object({ note: { ...STRING, description: 'For the driver', deprecated: true } })) },
      },
    }),
  )
  const path = join(out, 'usage.ts')
  await writeFile(
    path,
    `import { createShop } from './index.js'
    const { listOrders } = createShop({ baseUrl: '' })
    createShop({ baseUrl: '' }).listOrders
    ;(await listOrders()).note
    ;({} as Parameters<typeof listOrders>)[0]!.query!.size`,
  )
  const program = programOf([path])
  const checker = program.getTypeChecker()

  const hovers = program
    .getSourceFile(path)
    .statements.filter(ts.isExpressionStatement)
    .map(({ expression }) => checker.getSymbolAtLocation(expression))
    .map((symbol) => [
      ts.displayPartsToString(symbol.getDocumentationComment(checker)),
      ...symbol.getJsDocTags(checker).map(({ name }) => name),
    ])

  expect(hovers).toEqual([
    ['Lists orders\n\n`GET /orders`', 'deprecated'],
    ['For the driver', 'deprecated'],
    ['How many', 'default'],
  ])
})
