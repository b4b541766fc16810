export { type JsonConverterOptions, json, jsonConverter } from './json-converter.js'
