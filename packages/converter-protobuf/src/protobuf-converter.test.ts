import { create, createFileRegistry } from '@bufbuild/protobuf'
import { FieldDescriptorProto_Type as Field, FileDescriptorProtoSchema, TimestampSchema } from '@bufbuild/protobuf/wkt'
import { test } from '@wirecall/testing'
import protobufjs from 'protobufjs'
import { expect } from 'vitest'
import { createApi, defineService, post } from 'wirecall'
import { protobuf, protobufConverter } from './index.js'

const Theirs = protobufjs
  .parse('syntax = "proto3"; message Item { int64 id = 1; string name = 2; bytes data = 3; }')
  .root.lookupType('Item')
const field = [
  { name: 'id', jsonName: 'id', number: 1, type: Field.INT64 },
  { name: 'name', jsonName: 'name', number: 2, type: Field.STRING },
  { name: 'data', jsonName: 'data', number: 3, type: Field.BYTES },
]
const file = create(FileDescriptorProtoSchema, {
  name: 'item.proto',
  syntax: 'proto3',
  messageType: [{ name: 'Item', field }],
})
const ItemSchema = createFileRegistry(file, () => undefined).getMessage('Item')

const Items = defineService('Items', {
  save: post('items', { body: protobuf(ItemSchema), response: protobuf(ItemSchema) }),
})
const apiOf = (server, client) => createApi(Items, { baseUrl: server.url(), client, converters: [protobufConverter()] })

test('a message round-trips through protobufjs', async ({ server, client }) => {
  server.handle(({ body }) => {
    const item = Theirs.decode(body)
    return { body: Theirs.encode({ ...item, name: `${item.name} ${item.id}` }).finish() }
  })
  const id = 2n ** 63n - 1n

  const saved = await apiOf(server, client).save({ body: { id, name: 'café 😀', data: Uint8Array.of(0, 255) } })

  expect(saved).toEqual({ $typeName: 'Item', id, name: `café 😀 ${id}`, data: Uint8Array.of(0, 255) })
  expect(server.requests[0].headers).toMatchObject({
    accept: 'application/x-protobuf',
    'content-type': 'application/x-protobuf',
  })
})

test('no bytes are the empty message', async ({ server, client }) => {
  server.enqueue({ status: 204 })
  expect(await apiOf(server, client).save({ body: {} })).toMatchObject({ id: 0n, name: '' })
  expect(server.requests[0].bodyLength).toBe(0)
})

test.for([
  ['cut short', { body: Theirs.encode({ name: 'abcdef' }).finish().subarray(0, 4) }],
  ['the body is text', { headers: { 'content-type': 'text/html' }, body: 'hi' }],
])('a conversion error says: %s', async ([problem, response], { server, client }) => {
  server.enqueue(response)
  await expect(apiOf(server, client).save({ body: {} })).rejects.toMatchObject({
    code: 'INVALID_PROTOBUF',
    message: expect.stringContaining(problem),
  })
})

test.for([[{ id: 'x' }], [create(TimestampSchema)], ['text']])(
  'wrong body %# is a usage error',
  async ([body], { server, client }) => {
    await expect(apiOf(server, client).save({ body })).rejects.toMatchObject({ kind: 'usage' })
  },
)
