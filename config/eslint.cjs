// The rules for .ci/lint, which installs these two packages.
const js = require('@eslint/js');
const globals = require('globals');

const report = 'reports/src/main/resources/**';

module.exports = [
  js.configs.recommended,
  // ESLint would pass over a script whose name has no JavaScript ending.
  {files: [() => true], ignores: [report], languageOptions: {globals: globals.node}},
  // The report's scripts are joined into one classic script.
  {files: [report + '/*.js'], languageOptions: {sourceType: 'script', globals: globals.browser}},
];
