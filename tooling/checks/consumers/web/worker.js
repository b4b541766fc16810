import { call } from './calls.js'

export default {
  async test() {
    // The configuration sends every fetch to the test's server, whatever its host.
    console.log(JSON.stringify(await call('http://127.0.0.1/api')))
  },
}
