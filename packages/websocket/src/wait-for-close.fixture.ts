import { HttpClient } from '@wirecall/client'
import { openWebSocket } from './index.js'

// With no pings, only the socket can keep the process alive.
const socket = await openWebSocket(new HttpClient(), process.argv[2], { pingInterval: 0 })
const { code } = await socket.closed
await (await openWebSocket(new HttpClient(), process.argv[2])).close()
console.log(`${code}, ${process.getActiveResourcesInfo().includes('Timeout') ? 'a timer' : 'no timers'} left`)
