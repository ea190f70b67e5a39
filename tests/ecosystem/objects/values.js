// Real values of other packages. `make(n)` gives equal values for one n, and `read` gets the n back from a working one.
import * as jsTemporal from '@js-temporal/polyfill'
import BigNumber from 'bignumber.js'
import * as bson from 'bson'
import * as bson5 from 'bson-5'
import Decimal from 'decimal.js'
import { Window } from 'happy-dom'
import { createDraft, enableMapSet, freeze } from 'immer'
import { JSDOM } from 'jsdom'
import { DateTime } from 'luxon'
import { observable } from 'mobx'
import moment from 'moment'
import mongoose from 'mongoose'
import { createContext, createElement } from 'react'
import { Op } from 'sequelize'
import * as fullCalendar from 'temporal-polyfill'
import { proxy } from 'valtio/vanilla'
import { proxyMap, proxySet } from 'valtio/vanilla/utils'
import { reactive } from 'vue'

enableMapSet()

export const User = mongoose.model(
  'User',
  new mongoose.Schema(
    {
      home: { city: String, zip: Number },
      tags: [String],
      pet: new mongoose.Schema({ name: String, age: Number }, { _id: false }),
    },
    { _id: false },
  ),
)

const hex = n => String(n).padStart(24, '0')
const mapOf = wrap => ({ make: n => wrap(new Map([['n', n]])), read: map => map.get('n') })
const setOf = wrap => ({ make: n => wrap(new Set([n])), read: set => [...set][0] })
const objectOf = wrap => ({ make: n => wrap({ list: [{ n }] }), read: object => object.list[0].n })

const nodeOf = ({ document }) => ({
  make: n => Object.assign(document.createElement('p'), { textContent: n }),
  read: node => Number(node.textContent),
  isCarried: true,
  refusal: /HTMLParagraphElement/,
})

export const TEMPORALS = { '@js-temporal/polyfill': jsTemporal.Temporal, 'temporal-polyfill': fullCalendar.Temporal }

/** Where storing keeps the data but not the class, `readStored` gets the n from that. */
export const VALUES = {
  'a mongoose document': {
    make: n => new User({ home: { zip: n }, tags: ['a'] }),
    read: user => user.toObject().home.zip,
    refusal: /symbol/,
    readStored: user => user._doc.home.zip,
  },
  'a Sequelize filter': {
    make: n => ({ n, age: { [Op.gt]: n } }),
    read: where => where.age[Op.gt],
    readStored: where => where.n,
  },
  'an ObjectId': {
    make: n => new bson.ObjectId(hex(n)),
    read: id => Number(id.toHexString()),
    constructors: { ObjectId: bson.ObjectId },
  },
  'an ObjectId of bson 5': {
    make: n => new bson5.ObjectId(hex(n)),
    read: id => Number(id.toHexString()),
    readStored: Number,
  },
  'a Decimal': {
    make: n => new Decimal(n),
    read: number => number.plus(0).toNumber(),
    readStored: number => number.d[0],
  },
  'a BigNumber': {
    make: n => new BigNumber(n),
    read: number => number.plus(0).toNumber(),
    constructors: { BigNumber },
  },
  'a moment': {
    make: n => moment.utc(n),
    read: date => Number(date.format('SSS')),
    readStored: date => date._d.getTime(),
  },
  'a luxon DateTime': {
    make: n => DateTime.fromMillis(n, { zone: 'utc' }),
    read: date => date.plus(0).toMillis(),
    readStored: date => date.ts,
  },
  'a Map that immer froze': mapOf(map => freeze(map, true)),
  'a Set that immer froze': setOf(set => freeze(set, true)),
  "immer's draft of a Map": mapOf(createDraft),
  "immer's draft of a Set": setOf(createDraft),
  "immer's draft of an object": objectOf(createDraft),
  'a MobX map': mapOf(observable),
  'a MobX set': setOf(observable),
  'a MobX object': objectOf(observable),
  "valtio's proxyMap": mapOf(proxyMap),
  "valtio's proxySet": setOf(proxySet),
  "valtio's proxy": objectOf(proxy),
  "Vue's reactive Map": mapOf(reactive),
  "Vue's reactive Set": setOf(reactive),
  "Vue's reactive object": objectOf(reactive),
  'a React element': { make: n => createElement('p', { n }), read: element => element.props.n, refusal: /symbol/ },
  'a React context': {
    make: createContext,
    read: context => context._currentValue,
    isCarried: true,
    refusal: /symbol/,
  },
  'a jsdom element': nodeOf(new JSDOM().window),
  'a happy-dom element': nodeOf(new Window()),
  ...Object.fromEntries(
    Object.entries(TEMPORALS).map(([name, { PlainDate }]) => [
      `a PlainDate of ${name}`,
      { make: n => new PlainDate(2024, 1, n), read: date => date.add({ days: 0 }).day },
    ]),
  ),
}
