export type { Cookie } from './cookie.js'
export { CookieStore, type CookieStoreOptions } from './cookie-store.js'
