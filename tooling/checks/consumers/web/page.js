import { call } from './calls.js'

call('/api')
  .catch(String)
  .then((outcome) => {
    document.body.append(Object.assign(document.createElement('output'), { textContent: JSON.stringify(outcome) }))
  })
