// Everything that the tools use from other packages. The build bundles this file once, with the packages' licences, so
// that installing dotscore installs nothing else.
export { parse } from '@babel/parser'
export { default as remapping } from '@jridgewell/remapping'
export { default as MagicString } from 'magic-string'
export { default as picomatch } from 'picomatch'
