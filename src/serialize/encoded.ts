// The tags that hold what a codec made of an instance.

import { quote } from '../internal/location.js'
import { codecFor } from '../model/codecs.js'
import { innermostFirst } from '../model/dependencies.js'
import { reasonOf } from './location.js'
import { cannotRead, childrenOf, definitionOf, type Survey } from './survey.js'
import { isTag, type Tag } from './tag.js'

/** Sorts the `encoded` tags so that each comes after those inside its data. It throws for a cycle through one. */
export function encodedInOrder(survey: Survey): Tag[] {
  const below = (node: object): object[] => {
    if (isTag(node) && node.type === 'ref') return [definitionOf(survey, node)]
    const children = isTag(node) ? childrenOf(node) : Object.values(node)
    return children.filter(child => survey.tagged.has(child))
  }
  return innermostFirst<object>(
    survey.encoded,
    node => isTag(node) && node.type === 'encoded',
    below,
    tag => cannotRead(survey, tag as Tag, 'cycle through encoded data', 'decode needs its data whole'),
  ) as Tag[]
}

/** The instance that is decoded from the data, or the data itself if its class is not listed. */
export function decode(survey: Survey, tag: Tag, data: unknown): unknown {
  const prototype = survey.settings.prototypes.get(tag.class as string)
  if (!prototype) return data
  const what = `cannot decode the ${quote(tag.class as string)}`
  const codec = codecFor(prototype) ?? cannotRead(survey, tag, what, 'its class has no codec; call defineCodec first')
  try {
    return codec.decode(data)
  } catch (error) {
    return cannotRead(survey, tag, what, reasonOf(error), error)
  }
}
