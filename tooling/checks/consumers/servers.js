import { readFileSync } from 'node:fs'

/** The origins of the servers that the test started, and the authority of their certificates. */
export const servers = JSON.parse(readFileSync(new URL('./servers.json', import.meta.url), 'utf8'))
