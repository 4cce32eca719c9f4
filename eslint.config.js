import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** A folder of `src` imports only from those before it. See docs/internals/architecture.md. */
const LAYERS = [
  'ebcdic',
  'base',
  'syntax',
  'sim',
  'print',
  'security',
  'tn3270',
  'screens',
  'smf',
  'datasets',
  'jcl',
  'jes',
  'utilities',
  'sdsf',
  'ca7',
  'deliver',
  'history',
  'system',
  'site',
  'serving',
  'api',
  'training',
  'web',
  'cli',
];
const CA7_FACES = ['commands', 'decks', 'panels', 'programs', 'reports', 'terminal'];
const MACHINE = ['jes', 'utilities', 'sdsf'];

/** How many folders down from `src` a file may be. */
const DEPTHS = [1, 2, 3, 4, 5];

/** Imports of these folders of `src`, by a file that is so many folders down. */
const importsOf = (folders, depth, message) => ({
  regex: `^(\\.\\./){${depth}}(${folders.join('|')})(/|$)`,
  message,
});

function importRules(layer, depth) {
  const later = [...LAYERS.slice(LAYERS.indexOf(layer) + 1), 'index\\.js'];
  const rules = [importsOf(later, depth, `src/${layer} may import only from the folders before it.`)];
  if (layer === 'deliver') rules.push(importsOf(['ca7'], depth, 'CA Deliver is a product apart from CA-7.'));
  return rules;
}

function domainRules(depth) {
  return [
    ...importRules('ca7', depth),
    importsOf(CA7_FACES, depth - 1, "CA-7's domain imports none of its faces."),
    importsOf(MACHINE, depth, "CA-7's domain knows the machine only through its Host, and through SMF records."),
  ];
}

const restrict = (folder, levelsBelow, patterns) => ({
  files: [`src/${folder}/${'*/'.repeat(levelsBelow)}*`],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  { ignores: ['dist', 'ca7sim-data'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error', eqeqeq: 'error' },
  },
  LAYERS.flatMap((layer) => DEPTHS.map((depth) => restrict(layer, depth - 1, importRules(layer, depth)))),
  DEPTHS.slice(1).map((depth) => restrict('ca7/domain', depth - 2, domainRules(depth))),
  {
    // Time and chance are inputs to the core.
    files: ['src/**'],
    ignores: ['src/cli/**', 'src/sim/wall-clock.ts'],
    rules: {
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random' },
        { object: 'Date', property: 'now' },
        { object: 'performance', property: 'now' },
      ],
      'no-restricted-syntax': ['error', "NewExpression[callee.name='Date'][arguments.length!=1]"],
    },
  },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
);
