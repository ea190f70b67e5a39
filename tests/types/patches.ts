import 'dotscore/install'
import { type PatchChange, type PatchOperation, patchTo, withPatch } from 'dotscore'
import { typeOfValue } from './expect.js'

interface Page {
  title: string
  tags: string[]
}
declare const page: Page
declare const body: unknown

typeOfValue(patchTo(page, body)).is<PatchChange[]>()
typeOfValue(withPatch(page, patchTo(page, page))).is<Page>()
typeOfValue(page._withPatch(page._patchTo({}))).is<Page>()
typeOfValue(withPatch(body, [])).is<unknown>()
export const undo = <T>(before: T, after: T): T => withPatch(after, patchTo(after, before))

for (const change of patchTo(page, page)) {
  typeOfValue(change.op).is<'add' | 'remove' | 'replace'>()
  if (change.op !== 'remove') typeOfValue(change.value).is<unknown>()
}

const stored = [
  { op: 'test', path: '/title', value: 'a' },
  { op: 'move', from: '/tags/0', path: '/tags/-' },
] as const satisfies readonly PatchOperation[]
page._withPatch(stored)
// @ts-expect-error: there is no such operation
withPatch(page, [{ op: 'delete', path: '/title' }])
// @ts-expect-error: an addition needs a value
page._withPatch([{ op: 'add', path: '/title' }])
// @ts-expect-error: a copy needs a source
withPatch(page, [{ op: 'copy', path: '/title' }])
// @ts-expect-error: the result is a page
export const unrelated: { id: number } = withPatch(page, [])

// The options of patchTo
export const asJson = [patchTo({}, {}, { json: true }), { a: 1 }._patchTo({}, { json: undefined })]
export const asCallback: (a: unknown, b: unknown, index: number) => unknown = patchTo
// @ts-expect-error: no such option
patchTo({}, {}, { jsno: true })
