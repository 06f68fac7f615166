import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const QUIET = '--disable-background-networking --disable-component-update --disable-sync --disable-quic --no-first-run';
// With fewer of these WebGPU still runs, but screenshots of its canvas are blank.
const SOFTWARE_WEBGPU =
  '--enable-unsafe-webgpu --enable-features=Vulkan --use-vulkan=swiftshader --use-webgpu-adapter=swiftshader';
const SOFTWARE_WEBGL = '--use-angle=swiftshader --enable-unsafe-swiftshader';

export function launchOptions(backend) {
  const folders = process.env.PATH.split(delimiter);
  const found = ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
  const args = [QUIET, SOFTWARE_WEBGL, ...(backend === 'webgpu' ? [SOFTWARE_WEBGPU] : [])].join(' ').split(' ');
  return { executablePath: process.env.CHROMIUM ?? found, args };
}
