import { suite } from 'uvu'
import { api } from '../support/api.js'
import { transparencyCases } from './transparency.js'

const test = suite('a trapped or observed value passes for its data')

for (const [name, check] of Object.entries(transparencyCases(api))) test(name, check)

test.run()
