export { type TextOptions, text, textConverter } from './text-converter.js'
