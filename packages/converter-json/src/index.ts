export { type JsonConverterOptions, json, jsonConverter } from './json-converter.js'
export { type DatePlaces, withDates } from './with-dates.js'
