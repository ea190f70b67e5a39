import 'dotscore/install'
import { assignBy, caseKeys, type Depth, debounce, extract, match, omit, sortKeys } from 'dotscore'
import { typeOfValue } from './expect.js'

declare const tag: unique symbol
declare const depth: Depth
declare const names: string[]
declare const row: {
  readonly user_id: number
  nick_name?: string
  home_town: { zip_code: number; founded_at: Date } | null
  past_jobs: { job_title: string }[]
}

// caseKeys has the new keys, to the depth asked for.
typeOfValue(row._caseKeys('camel')).is<{
  userId: number
  nickName?: string
  homeTown: { zip_code: number; founded_at: Date } | null
  pastJobs: { job_title: string }[]
}>()
typeOfValue(caseKeys(row, 'pascal', -1)).is<{
  UserId: number
  NickName?: string
  HomeTown: { ZipCode: number; FoundedAt: Date } | null
  PastJobs: { JobTitle: string }[]
}>()
typeOfValue(caseKeys([row], 'kebab', true)[0]['past-jobs']).is<{ job_title: string }[]>()
typeOfValue(row._caseKeys('constant', { depth: 2 }).PAST_JOBS).is<{ JOB_TITLE: string }[]>()
typeOfValue(caseKeys(row, 'camel', { depth: -1, skip: ['past_jobs'] }).pastJobs).is<{ job_title: string }[]>()
typeOfValue(caseKeys({ a_b: { c_d: 1 } }, 'camel', { depth: -1, skip: names }).aB).is<
  { c_d: number } | { cD: number }
>()
typeOfValue(caseKeys({ a_b: { c_d: 1 } }, 'camel', depth)).is<{ aB: unknown }>()
typeOfValue(caseKeys({ a_b: { c_d: 1 } }, 'camel', Infinity)).is<{ aB: unknown }>()
typeOfValue(caseKeys({ 404: 1, [tag]: { a_b: 1 } }, 'camel', -1)).is<{ 404: number; [tag]: { aB: number } }>()
typeOfValue(caseKeys({} as Record<string, { a_b: 1 }>, 'camel', -1)).is<{ [key: string]: { aB: 1 } }>()
typeOfValue(caseKeys(new Map<'a_b', Set<{ c_d: 1 }>>(), 'camel', -1)).is<Map<'aB', Set<{ cD: 1 }>>>()
// @ts-expect-error not a style
caseKeys(row, 'Camel')
// @ts-expect-error not an option
caseKeys(row, 'camel', { deep: true })

interface TreeNode {
  node_id: number
  pin: string
  child_nodes: TreeNode[]
}
declare const tree: TreeNode
typeOfValue(caseKeys(tree, 'camel', -1).childNodes[0].childNodes[0].nodeId).is<number>()

// sortKeys keeps the type.
typeOfValue(sortKeys(tree, -1).child_nodes).is<TreeNode[]>()
typeOfValue({ b: 1, a: 'x' }._sortKeys({ compare: (a, b) => a.localeCompare(b) })).is<{ b: number; a: string }>()
typeOfValue(sortKeys(new Map([[1, 'a']]), { compare: (a, b) => a - b })).is<Map<number, string>>()

// omit takes keys that only a nested object has.
typeOfValue(omit({ users: [{ id: 1, pin: 9 }] }, ['pin'], -1)).is<{ users: { id: number }[] }>()
typeOfValue({ pin: 1, a: { pin: 1, b: { pin: 1 } } }._omit(['pin'], 1)).is<{ a: { b: { pin: number } } }>()
typeOfValue(omit({ a: { b: 1, at: new Date() } }, value => value === null, -1)).is<{ a?: { b?: number; at?: Date } }>()
typeOfValue(omit({ a: { pin: 1 } }, ['pin'], depth)).is<{ a: { pin?: number } }>()
typeOfValue(omit({ a: 1, b: 2 }, ['a'], 0)).is<{ b: number }>()
typeOfValue(omit(tree, ['pin'], -1).child_nodes[0].child_nodes[0].node_id).is<number>()
// @ts-expect-error it is gone at every level
omit(tree, ['pin'], -1).child_nodes[0].child_nodes[0].pin

typeOfValue({ tags: ['a'] }._assignBy({ arrays: 'concat' }, { tags: [1] })).is<{ tags: (string | number)[] }>()
typeOfValue(assignBy({ a: 1 }, { skipUndefined: true }, { a: undefined })).is<{ a: number }>()

// The key of a paced function gets that function's parameters.
const save = (id: number, text: string) => text + id
debounce(save, 5, { key: (id, text) => id.toFixed() + text.length })
typeOfValue(save._throttle(5, { key: id => id.toFixed(), promise: true })(1, 'a')).is<Promise<string>>()
// @ts-expect-error the first parameter is a number
debounce(save, 5, { key: (id: string) => id })

// A schema in a pattern narrows to its input, because the value is not converted.
declare const numeric: {
  '~standard': {
    version: 1
    vendor: string
    validate(value: unknown): unknown
    types?: { input: string; output: number }
  }
}
declare const reply: { id: string | null; other: number }
const found = match(reply, { id: numeric })
if (found.match) typeOfValue(found.matches).is<{ id: string }>()
typeOfValue(extract(reply, { id: numeric })).is<{ id?: string } | undefined>()
