// Each export becomes a method of `dotscore/install`, but not of `dotscore/install/core`.
// Never add transform, size, reverse, onChange, serialize, raw, min or max: popular packages read those `_` names.
export * from './describing-functions.js'
