// `import 'dotscore/methods'` brings the types of the methods, which the build adds to this file's declarations.
// The plugin removes that import, so this code runs only when the plugin is missing.
export {}

throw new Error(
  'dotscore/methods ran, so the build step that rewrites method calls is missing for the file that imports it. ' +
    'Add the plugin for your tool from dotscore/plugin (vite, rollup, esbuild, webpack, bun or next), ' +
    'or use dotscore/babel, dotscore/jest, dotscore/loader or `node --import dotscore/register`.',
)
