import dlv from 'dlv'
import * as dotscore from 'dotscore'
import * as compat from 'es-toolkit/compat'
import functionalSet from 'lodash/fp/set.js'
import * as radashi from 'radashi'
import * as remeda from 'remeda'
import { leafPath, parentAt, pathText, payloads } from '../../support/data.js'
import { lodash } from '../separate-lodash.js'

const VALUE = 'changed'

/** What a program would ask of any payload. Many payloads lack the last two. */
const COMMON_PATHS = ['sender.login', 'repository.owner.id', 'installation.id', 'pull_request.head.repo.name']

// One path for each payload keeps them under 500, past which lodash empties its cache of parsed paths.
const textPath = (subject, index) => pathText(leafPath(subject, index))

export const paths = [
  {
    // The paths have dots alone, because dlv reads no brackets.
    name: 'at',
    target: 2,
    subjects: payloads,
    argument: (subject, index) =>
      index % 4 === 3 ? COMMON_PATHS[(index >> 2) % COMMON_PATHS.length] : textPath(subject, index),
    function: (subject, path) => dotscore.at(subject, path),
    method: (subject, path) => subject._at(path),
    peers: {
      lodash: (subject, path) => lodash.get(subject, path),
      'es-toolkit': (subject, path) => compat.get(subject, path),
      radashi: (subject, path) => radashi.get(subject, path),
      dlv: (subject, path) => dlv(subject, path),
    },
  },
  {
    name: 'setAt',
    target: 1,
    subjects: payloads,
    argument: textPath,
    isRight: (_, subject, path) => dlv(subject, path) === VALUE,
    function: (subject, path) => dotscore.setAt(subject, path, VALUE),
    method: (subject, path) => subject._setAt(path, VALUE),
    peers: {
      lodash: (subject, path) => lodash.set(subject, path, VALUE),
      'es-toolkit': (subject, path) => compat.set(subject, path, VALUE),
    },
  },
  {
    // The paths are lists, because remeda reads no text.
    name: 'withAt',
    target: 1,
    subjects: payloads,
    argument: leafPath,
    isRight: (result, subject, path) =>
      parentAt(result, path)[path.at(-1)] === VALUE && parentAt(subject, path)[path.at(-1)] !== VALUE,
    function: (subject, path) => dotscore.withAt(subject, path, VALUE),
    method: (subject, path) => subject._withAt(path, VALUE),
    peers: {
      'lodash/fp': (subject, path) => functionalSet(path, VALUE, subject),
      remeda: (subject, path) => remeda.setPath(subject, path, VALUE),
    },
  },
]
