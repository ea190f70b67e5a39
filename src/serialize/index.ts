export { deserialize, reviver } from './deserialize.js'
export type { Constructors, SerializeOptions } from './options.js'
export { serialize, serializer } from './serialize.js'
