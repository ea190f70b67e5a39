import 'dotscore/install'

declare global {
  interface DotscoreExcept {
    _eq: true
    _keys: true
  }
}

export const count: number = { a: 1 }._len()
// @ts-expect-error: its type is dropped
count._eq(1)
