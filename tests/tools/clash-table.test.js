import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { suite } from 'uvu'
import { knownClashes, PAGE, withClashTable } from '../../scripts/clash-table.js'
import { root } from '../../scripts/project.js'

const test = suite('the table of known clashes')

const page = readFileSync(join(root, PAGE), 'utf8')

test('is the one in the manual', () => {
  assert.ok(page === withClashTable(page), `${PAGE} is stale: run \`node scripts/clash-table.js\``)
  for (const { package: name } of knownClashes) assert.ok(page.includes(`\n| ${name} `), name)
})

test('takes the place of rows that were changed, dropped or added by hand', () => {
  const [row] = page.match(/^\| chart\.js .*\n/m)
  for (const edited of [row.replace('_keys', '_map'), '', `${row}| other 1 | \`_at\` | nothing |\n`]) {
    assert.equal(withClashTable(page.replace(row, () => edited)), page)
  }
})

test('needs its header in the page', () => assert.throws(() => withClashTable('# Title\n'), /lost the header/))

test.run()
