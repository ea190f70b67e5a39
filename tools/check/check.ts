// `dotscore check` reports what the installed methods would break in a project's packages. It reads files and runs
// none.
//
// - This file makes the report, and `print.ts` formats it.
// - `files.ts` finds the packages and their scripts.
// - A clash is a package that was run and seen to break. `known-clashes.json` lists them.
// - A suspect is code that tests for a method's name. `suspects.ts` finds them, with `outline.ts`, `tested.ts` and
//   `classes.ts`.
import { relative, sep } from 'node:path'
import { methodNames } from '../method-names.js'
import { findPackages, type OnSkip, type Package, readText, scriptsIn } from './files.js'
import knownClashes from './known-clashes.json' with { type: 'json' }
import { createSearch } from './suspects.js'

export interface Finding {
  package: string
  version?: string
  /** The method that the package mistakes for a property of its own. */
  name: string
}

export interface Clash extends Finding {
  folder: string
  symptom: string
}

export interface Suspect extends Finding {
  file: string
  line: number
  confirmed: false
}

/** What `--json` prints. Its paths are relative to the project's folder. */
export interface Report {
  packages: number
  files: number
  clashes: Clash[]
  suspects: Suspect[]
  /** The files that were skipped because they could not be read or parsed. */
  passedOver: { file: string; reason: string }[]
  /** The names to leave out. Those already left out are included, as each call of `install` replaces the last. */
  except: string[]
}

export interface CheckOptions {
  except: readonly string[]
  /** Called before each package is read. */
  onPackage(progress: { name: string; done: number; total: number }): void
}

/** Another major version may have dropped the name, so it is searched like any package. */
function knownClashesOf({ name, version = '' }: Package): typeof knownClashes {
  const major = Number.parseInt(version, 10)
  return knownClashes.filter(known => known.package === name && (Number.isNaN(major) || known.majors.includes(major)))
}

/** `project` is a real path, with no link in it. */
export function check(project: string, { except, onPackage }: CheckOptions): Report {
  const report: Report = { packages: 0, files: 0, clashes: [], suspects: [], passedOver: [], except: [] }
  const pathTo = (path: string): string => relative(project, path).replaceAll(sep, '/')
  const onSkip: OnSkip = (path, error) => {
    const { code, message } = error as NodeJS.ErrnoException
    report.passedOver.push({
      file: pathTo(path),
      reason: code ?? message.replace(`dotscore cannot parse ${path}:`, 'line '),
    })
  }

  const packages = findPackages(project, onSkip).filter(({ name }) => name !== 'dotscore')
  for (const installed of packages) {
    const { name, version, folder } = installed
    onPackage({ name, done: report.packages++, total: packages.length })
    const known = knownClashesOf(installed).filter(clash => !except.includes(clash.name))
    for (const clash of known) {
      const symptom = `${clash.when}: ${clash.symptom}`
      report.clashes.push({ package: name, version, name: clash.name, folder: pathTo(folder), symptom })
    }

    const settled = [...except, ...known.map(clash => clash.name)]
    const search = createSearch(methodNames.filter(method => !settled.includes(method)))
    for (const path of scriptsIn(folder, onSkip)) {
      report.files++
      try {
        for (const found of search(readText(path), path)) {
          report.suspects.push({ package: name, version, file: pathTo(path), ...found, confirmed: false })
        }
      } catch (error) {
        onSkip(path, error)
      }
    }
  }
  report.except = [...new Set([...except, ...report.clashes.map(({ name }) => name)])].sort()
  return report
}
