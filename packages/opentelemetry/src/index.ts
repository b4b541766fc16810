export type { WirecallInstrumentationConfig } from './config.js'
export { WirecallInstrumentation } from './instrumentation.js'
export { isWirecallRequest } from './undici-shield.js'
