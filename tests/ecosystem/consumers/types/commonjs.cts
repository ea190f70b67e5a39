import 'dotscore/install/core'
import { map } from 'dotscore'

export const lengths: { a: number } = map({ a: 'x' }, text => text.length)
export const texts: { a: string } = lengths._map(n => `${n}`)
