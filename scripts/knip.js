const TESTS = 'src/**/*.{test,test-d}.{ts,tsx}';

export default {
  treatConfigHintsAsErrors: true,
  // The root's `imports` are for the built files, which knip does not read.
  ignoreIssues: { 'package.json': ['subpaths'] },
  compilers: {
    // A page of the manual uses what its examples import.
    md: (page) =>
      [...page.matchAll(/^```tsx?\n(.*?)^```/gms)]
        .flatMap(([, code]) => [...code.matchAll(/\bfrom ('[^.'][^']*');/g)])
        .map(([, name]) => `import ${name};`)
        .join('\n'),
  },
  workspaces: {
    // That app is outside the workspace, but knip takes its tests for the root's.
    '.': { entry: ['README.md'], project: ['*.{ts,md}', 'packages/*.ts'], ignore: ['apps/unit-tests/**'] },
    'packages/*': { entry: [TESTS] },
    // vitest.config.ts reaches these through an alias.
    'packages/react/peers/*': { ignoreDependencies: [/./] },
    bench: { entry: ['profile.js', 'src/sign-ups/*'] },
    docs: { entry: ['**/*.md', 'tests/*.js'], project: ['**/*.md', 'tests/*.js'] },
    // e2e/browsers is outside the workspace, and lists puppeteer-core itself.
    e2e: {
      playwright: { config: ['playwright.config.ts', '*/playwright.config.ts'] },
      ignoreDependencies: ['puppeteer-core'],
    },
    // msgfmt comes with GNU gettext, from the system.
    scripts: { entry: ['check-*.js', 'show-catalog.js', 'consumer/*', 'size/*'], ignoreBinaries: ['msgfmt'] },
  },
};
