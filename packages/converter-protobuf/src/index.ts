export { type ProtobufConverterOptions, protobuf, protobufConverter } from './protobuf-converter.js'
