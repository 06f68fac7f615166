import js from '@eslint/js';
import compat from 'eslint-plugin-compat';
import { importX } from 'eslint-plugin-import-x';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

/** Each folder of www, with the folders that it must not import from. */
const ONE_WAY = [
  { target: 'www/locales', from: ['www/views', 'www/converters', 'www/shell', 'www/take-home', 'www/pages'] },
  { target: 'www/views', from: ['www/converters', 'www/shell', 'www/take-home', 'www/pages'] },
  { target: 'www/converters', from: ['www/views', 'www/take-home', 'www/pages'] },
  { target: 'www/converters', from: 'www/shell', except: ['instantiate.ts'] },
  { target: ['www/shell', 'www/take-home'], from: ['www/pages'] },
];

export default defineConfig(
  { ignores: ['dist', 'target', 'www/generated', 'test-results'] },
  js.configs.recommended,
  { files: ['**/*.{ts,js}'], extends: [typescript.configs.strict], rules: { 'no-undef': 'off' } },
  {
    files: ['www/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: { 'import-x/extensions': ['.ts'], 'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { zones: ONE_WAY }],
    },
  },
  {
    // The browsers are those of package.json. tsconfig.json holds the language's own library to what they have.
    files: ['www/**/*.ts'],
    ignores: ['www/build'],
    extends: [compat.configs['flat/recommended']],
    settings: { lintAllEsApis: true },
  },
);
