export { type XmlOptions, xml, xmlConverter } from './xml-converter.js'
