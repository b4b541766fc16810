import { create, createFileRegistry, toJson } from '@bufbuild/protobuf'
import {
  FieldDescriptorProto_Type as Field,
  FileDescriptorProtoSchema,
  file_google_protobuf_struct,
  file_google_protobuf_timestamp,
  file_google_protobuf_wrappers,
  timestampFromDate,
} from '@bufbuild/protobuf/wkt'
import { ResponseBody } from '@wirecall/core'
import { expect, test } from 'vitest'
import { protobuf, protobufConverter } from './index.js'

const REPEATED = 3
const imports = [file_google_protobuf_struct, file_google_protobuf_timestamp, file_google_protobuf_wrappers]
const fields = (...list) =>
  list.map(([name, type, rest], index) => ({
    name,
    jsonName: name,
    number: index + 1,
    ...(typeof type === 'string' ? { type: Field.MESSAGE, typeName: type } : { type }),
    ...rest,
  }))
const order = {
  name: 'Order',
  oneofDecl: [{ name: 'payment' }],
  nestedType: [
    { name: 'NotesEntry', options: { mapEntry: true }, field: fields(['key', Field.STRING], ['value', Field.STRING]) },
  ],
  field: fields(
    ['user_id', Field.INT64],
    ['count', Field.INT32],
    ['paid', Field.BOOL],
    ['data', Field.BYTES],
    ['tags', Field.STRING, { label: REPEATED }],
    ['notes', '.Order.NotesEntry', { label: REPEATED }],
    ['parts', '.Order', { label: REPEATED }],
    ['at', '.google.protobuf.Timestamp'],
    ['extra', '.google.protobuf.Struct'],
    ['price', '.google.protobuf.DoubleValue'],
    ['card', Field.STRING, { oneofIndex: 0 }],
  ),
}
const dependency = imports.map(({ proto }) => proto.name)
const file = create(FileDescriptorProtoSchema, {
  name: 'order.proto',
  syntax: 'proto3',
  dependency,
  messageType: [order],
})
const Order = createFileRegistry(file, (name) => imports[dependency.indexOf(name)]).getMessage('Order')
const write = (body) => protobufConverter().requestBody(protobuf(Order)).convert(body).content

test('every kind of field is sent, and a message that was read can be sent again', async () => {
  const bytes = write({
    userId: 7,
    count: undefined,
    paid: true,
    data: Buffer.of(1),
    tags: ['é'],
    notes: { a: 'b' },
    parts: [{ count: 1 }],
    at: timestampFromDate(new Date(0)),
    extra: { a: [1, null, { b: true }] },
    price: 1.5,
    payment: { case: 'card', value: 'c' },
  })
  const read = await protobufConverter()
    .responseBody(protobuf(Order))
    .convert({ body: new ResponseBody(bytes) })

  expect(toJson(Order, read)).toEqual({
    user_id: '7',
    paid: true,
    data: 'AQ==',
    tags: ['é'],
    notes: { a: 'b' },
    parts: [{ count: 1 }],
    at: '1970-01-01T00:00:00Z',
    extra: { a: [1, null, { b: true }] },
    price: 1.5,
    card: 'c',
  })
  expect(write(read)).toEqual(bytes)
})

test.for([
  [{ user_id: 1n }, 'user_id is not a field of Order. Write userId'],
  [{ card: 'c' }, "card is not a field of Order. Write payment: { case: 'card', value }"],
  [{ payment: { case: 'cash', value: 'c' } }, 'payment must be { case, value }, with one of: card'],
  [{ userId: 2 ** 60 }, 'userId must be a bigint'],
  [{ count: '' }, 'count must be an integer'],
  [{ paid: 'false' }, 'paid must be a boolean'],
  [{ data: Uint16Array.of(256) }, 'data must be a Uint8Array'],
  [{ tags: new Set(['a']) }, 'tags must be an array'],
  [{ tags: ['\ud83d'] }, 'tags[0] must be a string of whole characters'],
  [{ notes: new Map([['a', 'b']]) }, 'notes is a Map'],
  [{ at: new Date() }, 'at is a Date'],
  [{ extra: { a: [new Set()] } }, 'extra.a[0] is a Set'],
  [{ parts: [Promise.resolve({})] }, 'parts[0] is a promise'],
])('value %# would be lost or changed, and is refused with its path', ([fields, problem]) => {
  expect(() => write({ parts: [fields] })).toThrow(
    expect.objectContaining({ kind: 'usage', message: expect.stringContaining(`parts[0].${problem}`) }),
  )
})

test('a message that holds itself is a limit error', () => {
  const loop = { parts: [] }
  loop.parts.push(loop)
  expect(() => write(loop)).toThrow(expect.objectContaining({ code: 'PROTOBUF_TOO_DEEP' }))
})
