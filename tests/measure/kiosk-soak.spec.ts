// The kiosk's simulated week with many more visitors. It prints each day's memory and storage.

import { test } from '../browser/fixtures.ts';
import { liveAWeek } from '../browser/kiosk-week.ts';

test.use({ serviceWorkers: 'allow' });

test('a busy week at a kiosk', async ({ page, host, errors }) => {
  console.table(await liveAWeek(page, host, Number(process.env.VISITORS ?? 100)));
  errors.splice(0, Infinity, ...errors.filter((error) => !/net::|fetching the script/.test(error)));
});
