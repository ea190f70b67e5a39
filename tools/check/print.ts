import type { Finding, Report, Suspect } from './check.js'

/** How many locations of one suspect, or how many skipped files, are printed. `--json` has them all. */
const LISTED = 3

/** Control characters, and the invisible ones that reorder or break a line. */
const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu

const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`

/** Escapes a line so that it cannot control the terminal. The escapes are valid in JSON too. */
export const printable = (line: string): string =>
  line.replace(UNPRINTABLE, character => character.split('').map(escapeUnit).join(''))

const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count.toLocaleString('en')} ${count === 1 ? one : many}`

const titleOf = (found: Finding): string => `${[found.package, found.version].join(' ').trim()}: ${found.name}`

const installLine = (names: string[]): string =>
  `install({ except: [${[...new Set(names)]
    .sort()
    .map(name => `'${name}'`)
    .join(', ')}] })`

function firstOf(lines: string[], indent: string): string[] {
  const rest = lines.length > LISTED ? [`and ${lines.length - LISTED} more`] : []
  return [...lines.slice(0, LISTED), ...rest].map(line => indent + line)
}

function clashLines({ clashes }: Report): string[] {
  if (!clashes.length) return ['No known clashes.']
  return [
    `${counted(clashes.length, 'known clash', 'known clashes')} with dotscore/install:`,
    ...clashes.flatMap(clash => [`  ${titleOf(clash)}  (${clash.folder})`, `    ${clash.symptom}`]),
  ]
}

function suspectLines({ suspects }: Report): string[] {
  if (!suspects.length) return ['No suspects.']
  const groups = new Map<string, Suspect[]>()
  for (const suspect of suspects) {
    const group = groups.get(titleOf(suspect))
    if (group) group.push(suspect)
    else groups.set(titleOf(suspect), [suspect])
  }
  return [
    `${counted(groups.size, 'suspect')}, unconfirmed. Each tests for a method's name, which may do no harm:`,
    ...[...groups].flatMap(([title, group]) => [
      `  ${title}`,
      ...firstOf(
        group.map(({ file, line }) => `${file}:${line}`),
        '    ',
      ),
    ]),
  ]
}

function totalLines({ packages, files, passedOver }: Report): string[] {
  const read = `Checked ${counted(files, 'file')} in ${counted(packages, 'package')}.`
  if (!passedOver.length) return [read]
  return [
    `${read} Passed over ${passedOver.length} that could not be read or parsed:`,
    ...firstOf(
      passedOver.map(({ file, reason }) => `${file}  (${reason})`),
      '  ',
    ),
  ]
}

function fixLines({ clashes, suspects, except }: Report): string[] {
  if (!clashes.length && !suspects.length) return []
  const all = [...except, ...suspects.map(({ name }) => name)]
  const isMore = all.some(name => !except.includes(name))
  return [
    clashes.length
      ? 'To fix the clashes, leave their names out, before the packages run:'
      : 'If a suspect does clash, leave its name out, before the package runs:',
    "  import { install } from 'dotscore/install'",
    `  ${installLine(clashes.length ? except : all)}`,
    ...(clashes.length && isMore ? ['If a suspect does clash, add its name to that list.'] : []),
    'Or keep every method and install none, with a plugin from dotscore/plugin for your bundler, or:',
    '  node --import dotscore/register app.js',
  ]
}

export function asText(report: Report): string {
  const parts = [totalLines, suspectLines, clashLines, fixLines].map(linesOf => linesOf(report))
  return parts
    .filter(lines => lines.length)
    .map(lines => lines.map(printable).join('\n'))
    .join('\n\n')
}

export const asJson = (report: Report): string => JSON.stringify(report, null, 2).split('\n').map(printable).join('\n')
