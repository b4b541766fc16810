import { ResponseBody } from '@wirecall/core'

const LIMIT = 8 * 1024 * 1024
const packet = new Uint8Array(16)
const endless = () => new ResponseBody({ read: async () => packet.subarray(), close() {} }, { maxBufferedBytes: LIMIT })

console.log(
  await endless()
    .bytes()
    .catch(({ code }) => code),
)
console.log(String((await endless().peek(LIMIT)).length))
