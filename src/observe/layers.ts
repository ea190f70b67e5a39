import { layerOf } from '../internal/layer.js'
import { guard } from './guard.js'

/** Wraps `inner` in the traps of `model`, the earliest innermost. */
export function withTrapsOf(model: object, inner: object): object {
  const layer = layerOf(model)
  if (!layer) return inner
  const wrapped = withTrapsOf(layer.target, inner)
  return layer.check ? guard(wrapped, layer.check) : wrapped
}

/** The value without its observers. Its traps are part of what the user stores, so they stay. */
export function withoutObservers(value: unknown): unknown {
  const layer = layerOf(value)
  if (!layer) return value
  const inner = withoutObservers(layer.target) as object
  return !layer.check ? inner : inner === layer.target ? value : guard(inner, layer.check)
}

/** Puts an observer below the outer traps of a value, where it also sees what they write to their `target`. */
export function belowTraps(value: object, observe: (target: object) => object): object {
  const layer = layerOf(value)
  return layer?.check ? guard(belowTraps(layer.target, observe), layer.check) : observe(value)
}
