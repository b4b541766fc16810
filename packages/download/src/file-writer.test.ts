import { gate } from '@wirecall/testing'
import { expect, test } from 'vitest'
import { FileWriter } from './file-writer.js'

test('a write that takes only some bytes goes on from there', async () => {
  const disk = Buffer.from('..............')
  const writev = async (chunks, position) => ({ bytesWritten: Buffer.concat(chunks).copy(disk, position, 0, 3) })
  const writer = new FileWriter({ writev }, 2)
  for (const text of ['abcd', 'e', 'fg', 'hijk']) writer.write(Buffer.from(text))
  await writer.flush()
  expect(disk.toString()).toBe('..abcdefghijk.')
})

test('reading goes on during a write, until the backlog is full', async () => {
  const disk = gate()
  const batches = []
  async function writev(chunks) {
    batches.push(chunks.length)
    await disk.opened
    return { bytesWritten: chunks.length * 2 ** 20 }
  }
  const writer = new FileWriter({ writev }, 0)
  const chunk = new Uint8Array(2 ** 20)

  expect([1, 2, 3].map(() => writer.write(chunk) !== undefined)).toEqual([false, false, true])
  disk.open()
  await writer.flush()
  expect(batches).toEqual([1, 2])
})

test('a few bytes reach the disk by themselves, so a kill loses little', async () => {
  const written = gate()
  async function writev(chunks) {
    written.open()
    return { bytesWritten: chunks.length }
  }
  expect(new FileWriter({ writev }, 0).write(Buffer.from('a'))).toBeUndefined()
  await written.opened
})

test('nothing is written after a failure, which would leave a hole', async () => {
  let writes = 0
  const writer = new FileWriter({ writev: () => Promise.reject(new Error(`write ${++writes}`)) }, 0)
  writer.write(new Uint8Array(2 ** 20))
  writer.write(Buffer.from('b'))
  await expect(writer.flush()).rejects.toThrow('write 1')
  await expect(writer.write(Buffer.from('c'))).rejects.toThrow('write 1')
  expect(writes).toBe(1)
})
