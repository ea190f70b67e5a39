import { type Change, observe, untrap, watch } from 'dotscore'
import 'dotscore/install'
import { typeOfValue } from './expect.js'

const door = { open: false, tags: new Set<string>() }
type Door = typeof door

typeOfValue(observe(door, change => typeOfValue(change).is<Change>())).is<Door>()
typeOfValue(door._observe(() => {}, { signal: new AbortController().signal })._untrap()).is<Door>()
typeOfValue(untrap(door)).is<Door>()

const stop = door._watch('open', (value, previous, key, subject) => {
  typeOfValue([value, previous] as const).is<readonly [boolean, boolean]>()
  typeOfValue<typeof key>(key).is<'open'>()
  typeOfValue(subject).is<Door>()
})
typeOfValue(stop).is<() => void>()

// @ts-expect-error: no such key
watch(door, 'shut', () => {})
// @ts-expect-error: the listener's value is the key's type
watch(door, 'open', (value: string) => value)
// @ts-expect-error: a primitive cannot be observed
observe(1, () => {})
