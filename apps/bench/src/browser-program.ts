// What a page needs to call a service with JSON and promises over fetch.
export { promise } from '@wirecall/adapter-promise'
export { jsonConverter } from '@wirecall/converter-json'
export { fromFetch } from '@wirecall/fetch'
export { defineService, get, post, ServiceFactory } from '@wirecall/service'
