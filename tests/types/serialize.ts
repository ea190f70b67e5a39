import {
  type Constructors,
  defineCodec,
  deserialize,
  reviver,
  type SerializeOptions,
  serialize,
  serializer,
} from 'dotscore'
import { typeOfValue } from './expect.js'

class Point {
  constructor(readonly x: number) {}
}
abstract class Shape {}
class Single {
  private constructor() {}
}

const constructors: Constructors = { Point, Shape, Single, Date }
const options: SerializeOptions = { regexs: false, functions: true, constructors }

typeOfValue(serialize(new Point(1), options)).is<string>()
typeOfValue(serialize(undefined, true)).is<string>()
typeOfValue(deserialize('1')).is<unknown>()
typeOfValue(deserialize<Point>('{}', { constructors: { Point } })).is<Point>()

JSON.stringify(1n, serializer(false), 2)
JSON.parse('1', reviver(undefined, { Point }))

// @ts-expect-error: a misspelt flag
serialize(1, { regexps: false })
// @ts-expect-error: a flag is a boolean
serializer({ nan: 'no' })
// @ts-expect-error: only text is read
deserialize({})
// @ts-expect-error: an instance is not a class
reviver({}, { Point: new Point(1) })

// A class may be callable too.
declare const Decimal: { new (text: string): Point; (text: string): Point; prototype: Point }
defineCodec(Decimal, { encode: decimal => `${decimal.x}`, decode: text => Decimal(text) })
