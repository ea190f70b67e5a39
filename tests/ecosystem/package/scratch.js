import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { runCommand } from '../support/processes.js'
import { root } from '../support/project.js'

const GIT_SETTINGS = ['-c', 'user.name=test', '-c', 'user.email=test@localhost', '-c', 'commit.gpgsign=false']

export const NPM_SETTINGS = { npm_config_prefer_offline: 'true', npm_config_audit: 'false', npm_config_fund: 'false' }

/** Lends `use` an empty folder outside the checkout. */
export async function inScratchFolder(use) {
  const folder = mkdtempSync(join(tmpdir(), 'dotscore-'))
  try {
    await use(folder)
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/** Makes a folder what a fresh clone would be if the working tree were committed now. */
export async function commitCopy(folder) {
  const git = (...args) => runCommand(['git', ...GIT_SETTINGS, ...args], { cwd: folder })
  await git('init')
  await git('--work-tree', root, 'add', '--all')
  await git('commit', '--message', 'Copy the working tree')
  await git('reset', '--hard')
}
