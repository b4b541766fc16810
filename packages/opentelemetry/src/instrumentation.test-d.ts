import { registerInstrumentations } from '@opentelemetry/instrumentation'
import { UndiciInstrumentation } from '@opentelemetry/instrumentation-undici'
import { NodeSDK } from '@opentelemetry/sdk-node'
import { isWirecallRequest, WirecallInstrumentation } from './index.js'

registerInstrumentations({ instrumentations: [new WirecallInstrumentation()] })
new NodeSDK({
  instrumentations: [
    new WirecallInstrumentation(),
    new UndiciInstrumentation({ ignoreRequestHook: isWirecallRequest }),
  ],
})
