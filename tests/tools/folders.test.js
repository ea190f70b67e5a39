import assert from 'node:assert/strict'
import { suite } from 'uvu'
import { checkFolders } from '../../scripts/folders.js'
import { inFolder } from '../support/folder.js'

const test = suite('the build checks that folders import one way')

const ONE_WAY = {
  'top/a.ts': "import { b } from '../middle/b.js'",
  'middle/b.ts': "export { c } from '../base/c.js'",
  'base/c.ts': "import { d } from './d.js'",
}

test('a circle is refused by its files, also one that only a type closes', async () => {
  await inFolder(ONE_WAY, checkFolders)
  await assert.rejects(inFolder({ ...ONE_WAY, 'base/d.ts': "import type { A } from '../top/a.js'" }, checkFolders), {
    message: 'Folders import each other: base/d.ts -> top/a.ts -> middle/b.ts -> base',
  })
})

test.run()
