import './iterator.mjs'
import { Readable } from 'node:stream'
import { createElement } from 'react'
import { z } from 'zod'

export const names: string[] = z.array(z.string()).parse([])
export const list = createElement('ul', null, names)
export const stream = Readable.from(names)
