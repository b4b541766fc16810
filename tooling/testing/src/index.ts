export { startHttpbin } from './httpbin.js'
export { buildScript, runScript, type Script } from './run-script.js'
export { freePort, type ServerProcess, startServer } from './server-process.js'
export { captureWarnings } from './warnings.js'
