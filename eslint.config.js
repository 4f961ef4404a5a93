import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import vue from 'eslint-plugin-vue';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importCycles } from './scripts/import-cycles.js';
import { importDirections } from './scripts/import-directions.js';

export default defineConfig(
  // The last is there only while a build starts.
  { ignores: ['out', 'dist', 'electron.vite.config.*.mjs'] },
  js.configs.recommended,
  {
    files: ['{native-bridge,electron,renderer}/**/*.{ts,vue}', '*.config.ts'],
    ignores: ['**/*.as.ts'],
    extends: [typescript.configs.strictTypeChecked, typescript.configs.stylisticTypeChecked],
    languageOptions: {
      parserOptions: { projectService: true, extraFileExtensions: ['.vue'] },
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // The project has no enums, and this rule takes an eighth of the linter's time to find none.
      '@typescript-eslint/no-unsafe-enum-assignment': 'off',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  {
    files: ['renderer/**/*.vue'],
    extends: [vue.configs['flat/recommended']],
    languageOptions: { parserOptions: { parser: typescript.parser } },
    // The type checker knows the globals, and that a prop marked optional may be absent.
    rules: { 'no-undef': 'off', 'vue/require-default-prop': 'off', 'vue/no-v-html': 'error' },
  },
  {
    // AssemblyScript's types are checked by its own compiler.
    files: ['test/**/*.ts', '**/*.as.ts'],
    extends: [typescript.configs.recommended],
  },
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  {
    files: ['{native-bridge,electron,renderer}/**/*.{ts,vue}'],
    plugins: {
      forebay: { rules: { 'import-directions': importDirections, 'import-cycles': importCycles } },
    },
    rules: { 'forebay/import-directions': 'error', 'forebay/import-cycles': 'error' },
  },
  prettier,
);
