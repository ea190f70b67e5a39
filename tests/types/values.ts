import 'dotscore/install'
import { cast, classOf, clear, format, freeze, hide, invert, typeOf } from 'dotscore'
import { typeOfValue } from './expect.js'
import { index, mystery, scores, stock, text, texts, tree, type User, user } from './fixtures.js'

typeOfValue([format(mystery), user._$('$name'), user._$(JSON), classOf(mystery)]).is<string[]>()
typeOfValue(user._$(each => each.id)).is<number>()
// @ts-expect-error: no value has that type name
typeOf(mystery) === 'array'

typeOfValue(cast(text, 'integer')).is<number>()
typeOfValue(cast(text as string | string[], 'array')).is<string[]>()
typeOfValue(user._cast('array')).is<User[]>()
typeOfValue(user._cast('function')).is<() => User>()
typeOfValue(cast(Promise.resolve(1), 'promise')).is<Promise<number>>()
// @ts-expect-error: an unknown kind
cast(1, 'float')

typeOfValue(clear(texts)).is<string[]>()
typeOfValue(stock._clear()).is<Partial<typeof stock>>()
typeOfValue(clear(true)).is<undefined>()
typeOfValue(invert({ a: 'x', b: 'y' } as const)).is<{ x: 'a'; y: 'b' }>()
typeOfValue(scores._invert()).is<Record<number, string>>()
typeOfValue(index._invert()).is<Map<User, string>>()
typeOfValue(invert(true)).is<boolean>()

typeOfValue(freeze(stock)).is<Readonly<typeof stock>>()
typeOfValue(texts._freeze()).is<readonly string[]>()
typeOfValue(freeze({ day: new Date(), extra: mystery }, -1)).is<{ readonly day: Date; readonly extra: unknown }>()
tree._freeze().children.pop()
// @ts-expect-error: frozen at every level
tree._freeze(-1).children[0].children.pop()

typeOfValue(hide(user, 'token', text).token).is<string>()
typeOfValue(user._hide('name')).is<User>()
typeOfValue(user._hide(text, 1).name).is<string>()
// @ts-expect-error: the name is a string
user._hide('name', 1)

typeOfValue({ a: 'x', b: 'x' }._invert()).is<Record<string, 'a' | 'b'>>()
typeOfValue(invert({ a: 'x', b: 'x', 3: 1 } as const)).is<{ x: 'a' | 'b'; 1: '3' }>()
typeOfValue(invert({} as { a: 'x' | 'y'; b?: 'z'; c: 'x' })).is<{ x: 'a' | 'c'; y?: 'a'; z?: 'b' }>()
typeOfValue(invert({ name: 'n', message: 'm' } as const)).is<{ n: 'name'; m: 'message' }>()
typeOfValue(invert(new URL('a:b'))).is<URL>()
typeOfValue(hide(user, 'token').token).is<undefined>()
