import { defineConfig } from '@playwright/test';
import { launchOptions } from './tests/browser/chromium.ts';

export default defineConfig({
  timeout: 120_000,
  expect: { timeout: 20_000 },
  // A software GPU uses every core, but only while its test is not waiting.
  workers: 2,
  // A second try is reported as flaky, and keeps a stall of the software GPU from failing a whole run.
  retries: 1,
  reporter: 'list',
  use: { viewport: { width: 900, height: 560 }, serviceWorkers: 'block', launchOptions: launchOptions('webgpu') },
  projects: [
    { name: 'webgpu', testDir: 'tests/browser' },
    {
      name: 'webgl2',
      testDir: 'tests/browser',
      testMatch: /tube|recovery|many/,
      use: { launchOptions: launchOptions('webgl2') },
    },
    ...['stills', 'bench', 'soak'].map((name) => ({
      name,
      testDir: 'tests/measure',
      testMatch: `*${name}.spec.ts`,
      timeout: 0,
      workers: 1,
    })),
  ],
});
