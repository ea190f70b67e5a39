// Reports on a package-lock.json: dev or production, licences, and packages present in several versions.
// Usage: npm start [-- FILE]
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import 'dotscore/install'
import { readJson } from '../read-json.js'
import { packagesOf } from './packages.js'
import { report } from './report.js'

const OWN_LOCK = fileURLToPath(new URL('../../package-lock.json', import.meta.url))

// A lock file is someone else's text, and a terminal would obey the control characters in it.
const printable = line =>
  line.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, character => `\\u{${character.codePointAt(0).toString(16)}}`)

function fail(message) {
  console.error(printable(message))
  process.exitCode = 1
}

const [name = OWN_LOCK, ...others] = process.argv.slice(2)
// npm runs scripts in the project's root, and keeps the folder that it was called from in INIT_CWD.
const file = resolve(process.env.INIT_CWD ?? '', name)

try {
  if (others.length) fail('Expected one file. Usage: npm start [-- FILE]')
  else
    console.log(
      report(packagesOf(readJson(file)))
        .map(printable)
        .join('\n'),
    )
} catch (error) {
  fail(`${file}: ${error.message}`)
}
