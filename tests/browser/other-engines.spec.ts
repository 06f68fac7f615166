// One demo of each machine in WebKit and in Firefox. Each browser is only opened on a page, which reports back.

import { spawn } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from './fixtures.ts';

/** Each demo with a place where it draws. */
const DEMOS = {
  'cdc270/drafting': [1400, 0],
  'dec338/sketchpad': [445, 330],
  'saskatchewan/canada': [130, 130],
  'vt8e/typewriter': [20, 63],
  'hp1349/sampler': [690, 1160],
};

/** This runs in the other browser. */
async function runDemos(demos) {
  const report = { errors: [] };
  addEventListener('error', ({ message }) => report.errors.push(message));
  await customElements.whenDefined('afterglow-exhibit');
  const exhibit = document.querySelector('afterglow-exhibit');
  try {
    for (const [demo, [x, y]] of Object.entries(demos)) {
      await Object.assign(exhibit, { demo, paused: false }).ready;
      while (exhibit.state().time_ns < 500e6) await new Promise(requestAnimationFrame);
      exhibit.pause();
      const { x: left } = exhibit.toClient(x, y);
      const isLaidOut = left > 0 && left < innerWidth && exhibit.shadowRoot.querySelector('canvas').clientWidth > 100;
      report[demo] = {
        isLit: (await exhibit.measure(x, y)).Y > 0.01,
        isLaidOut,
        png: (await exhibit.screenshot()).type,
      };
    }
  } catch (error) {
    report.errors.push(String(error));
  }
  await fetch(`report/${encodeURIComponent(JSON.stringify(report))}`);
}

function miniBrowser() {
  const folders = existsSync('/usr/lib') ? readdirSync('/usr/lib') : [];
  return folders.map((folder) => `/usr/lib/${folder}/webkit2gtk-4.1/MiniBrowser`).find(existsSync);
}

/** They keep a new profile from calling home, or from opening any page but ours. */
const FIREFOX_SETTINGS = {
  'webgl.force-enabled': true,
  'browser.aboutwelcome.enabled': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'datareporting.policy.dataSubmissionEnabled': false,
  'termsofuse.bypassNotification': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true,
};

const BROWSERS = {
  WebKit: { program: miniBrowser(), options: () => ['--geometry=700x520'] },
  Firefox: {
    program: ['/usr/bin/firefox-esr', '/usr/bin/firefox'].find(existsSync),
    options(profile) {
      const lines = Object.entries(FIREFOX_SETTINGS).map((pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});`);
      writeFileSync(join(profile, 'user.js'), lines.join('\n'));
      return ['--profile', profile, '--no-remote', '--width', '700', '--height', '560'];
    },
  },
};

for (const [name, { program, options }] of Object.entries(BROWSERS)) {
  test(`each machine runs in ${name}`, async ({ host }) => {
    test.skip(!program && !process.env.AFTERGLOW_NO_SKIPS, `${name} is not installed.`);
    host.files['page.html'] = `<!doctype html><script type="module" src="afterglow.js"></script>
      <afterglow-exhibit style="width: 260px"></afterglow-exhibit><script>(${runDemos})(${JSON.stringify(DEMOS)})</script>`;
    const profile = mkdtempSync(join(tmpdir(), 'afterglow-browser-'));
    const browser = spawn('xvfb-run', ['-a', program, ...options(profile), `${host.otherOrigin}page.html`], {
      detached: true,
      stdio: 'ignore',
      env: { ...process.env, HOME: profile },
    });
    const reported = () => host.requests.find((path) => path.startsWith('report/'));
    try {
      await expect.poll(reported, { timeout: 100_000 }).toBeDefined();
    } finally {
      process.kill(-browser.pid);
      rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
    }
    const running = { isLit: true, isLaidOut: true, png: 'image/png' };
    expect(JSON.parse(decodeURIComponent(reported().slice('report/'.length)))).toEqual({
      errors: [],
      ...Object.fromEntries(Object.keys(DEMOS).map((demo) => [demo, running])),
    });
  });
}
