import { createRxDatabase } from 'rxdb'
import { getRxStorageMemory } from 'rxdb/plugins/storage-memory'

const properties = { name: { type: 'string', maxLength: 20 }, count: { type: 'number' } }

export async function run(stock) {
  const database = await createRxDatabase({ name: 'shop', storage: getRxStorageMemory(), multiInstance: false })
  const { items } = await database.addCollections({
    items: { schema: { version: 0, primaryKey: 'name', type: 'object', properties } },
  })
  await items.bulkInsert(stock._pick(n => n > 0)._toArray((count, name) => ({ name, count })))
  const found = await new Promise(resolve => items.find().$.subscribe(resolve))
  return Object.fromEntries(found.map(({ name, count }) => [name, count]))
}
