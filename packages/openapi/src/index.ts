export type { Warning } from './document/problems.js'
export { type GenerateOptions, type GenerateResult, generate } from './generate.js'
