import { methodNames } from '../method-names.js'

const SCRIPT = /(?<!\.d)\.(?:[cm]?[jt]s|[jt]sx)$/

/** Whether a file's name says that it holds JavaScript or TypeScript that can run. */
export const isScript = (filename: string): boolean => SCRIPT.test(filename)

/** The source of a RegExp that matches any of these names, as a whole word. */
export const anyOf = (names: readonly string[]): string => `(?:${names.join('|').replaceAll('$', '\\$')})(?![\\w$])`

const methods: ReadonlySet<unknown> = new Set(methodNames)

export const isMethodName = (name: unknown): name is string => methods.has(name)

export const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/g

/** Returns only the line breaks of a text. Replacing the text with them keeps the numbers of later lines. */
export const lineBreaksIn = (text: string): string => text.match(LINE_BREAK)?.join('') ?? ''
