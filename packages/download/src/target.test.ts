import { HttpRequest } from '@wirecall/core'
import { expect, test } from 'vitest'
import { diskError } from './target.js'

test.each([
  ['ENOSPC', 'limit', 'DISK_FULL', 'the disk is full'],
  ['EDQUOT', 'limit', 'DISK_FULL', 'quota'],
  ['EACCES', 'usage', 'EACCES', 'as the system put it'],
  ['ENOENT', 'usage', 'ENOENT', 'something else removed'],
])('%s names the file and the cause', (system, kind, code, reason) => {
  const cause = Object.assign(new Error('as the system put it'), { code: system, syscall: 'write' })
  expect(diskError(cause, '/data/file', new HttpRequest('https://example.com'))).toMatchObject({
    kind,
    code,
    cause,
    message: expect.stringMatching(`cannot save "/data/file": .*${reason}`),
  })
})
