import * as array from 'dotscore/array'
import { type BrowserSize, type Emitter, emitter, onResize } from 'dotscore/events'
import * as number from 'dotscore/number'
import { typeOfValue } from './expect.js'

declare const sizes: readonly ('small' | 'large')[]

typeOfValue(array.push(sizes, 'small')).is<('small' | 'large')[]>()
typeOfValue(array.unshift([1], 2)).is<number[]>()
typeOfValue(array.pop(sizes)).is<('small' | 'large')[]>()
typeOfValue(array.shift([1, 'a'] as const)).is<(1 | 'a')[]>()
typeOfValue(array.splice(sizes, 0, 1, 'large')).is<('small' | 'large')[]>()
typeOfValue(array.sort([{ n: 1 }], (a, b) => a.n - b.n)).is<{ n: number }[]>()
typeOfValue(array.reverse(sizes)).is<('small' | 'large')[]>()
// @ts-expect-error: an item of another type
array.push([1], 'a')
// @ts-expect-error: a comparison gives a number
array.sort([1], (a, b) => a > b)
// @ts-expect-error: not an array
array.reverse('abc')

typeOfValue(number.abbreviate(1, 1, { millions: 'm' })).is<string>()
typeOfValue(number.currencyFormat.create(0).create()(1, 2, ',', '.')).is<string>()
typeOfValue(number.enforcePrecision(1, 2)).is<number>()
// @ts-expect-error: a misspelt suffix
number.abbreviate(1, 1, { thousand: 'k' })
// @ts-expect-error: text is not a number
number.pad('1', 2)

const moved = emitter<[x: number, label?: string]>({
  onFirst() {
    typeOfValue(this).is<Emitter<[x: number, label?: string]>>()
  },
})
const index = moved.addListener((x, label) => {
  typeOfValue(x).is<number>()
  typeOfValue(label).is<string | undefined>()
})
typeOfValue(index).is<number>()
moved.emit(1)
emitter().emit('anything', 1)
// @ts-expect-error: a wrong argument
moved.emit('1')
// @ts-expect-error: a missing argument
moved.emit()
// @ts-expect-error: a listener for another event
moved.once((x: string) => x)

typeOfValue(onResize()).is<BrowserSize>()
onResize(size => typeOfValue(size.doc.width).is<number>()).dispose()
// @ts-expect-error: nothing to dispose of without a listener
onResize().dispose()
