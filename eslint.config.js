import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

export default defineConfig(
  { ignores: ['dist', 'target', 'www/generated', 'test-results'] },
  js.configs.recommended,
  { files: ['**/*.{ts,js}'], extends: [typescript.configs.strict], rules: { 'no-undef': 'off' } },
  {
    files: ['www/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
);
