import 'dotscore/install'

// Fails to compile, and so fails the row, if the global types were not loaded.
export const size: number = { a: 1 }._len()
