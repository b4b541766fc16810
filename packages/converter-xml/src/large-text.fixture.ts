import { parseXml } from './parse-xml.js'

// Prints the length of each text that it reads. Each is about 10 MB, in one element.
const documents = [
  () => `<a>${'x'.repeat(10_000_000)}</a>`,
  () => `<a>${'x\r\n&lt;'.repeat(1_500_000)}</a>`,
  () => `<a><![CDATA[${'[1],'.repeat(2_500_000)}]]></a>`,
]
for (const make of documents) console.log(parseXml(make(), {}, {}).a.length)
