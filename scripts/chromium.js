// Finds the Chromium that the tests drive. Run as a script, it installs one when there is none.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];
// Debian's recommendations bring printer and network daemons along, so the sandbox and the Latin fonts are named here.
const PACKAGES = 'chromium chromium-sandbox fonts-dejavu-core fonts-liberation fonts-noto-core';

function findChromium() {
  const { CHROME_PATH, PATH = '' } = process.env;
  if (CHROME_PATH && !existsSync(CHROME_PATH)) throw new Error(`CHROME_PATH names no file: ${CHROME_PATH}`);
  const onPath = NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  return CHROME_PATH || [...onPath, chromium.executablePath()].find((file) => existsSync(file));
}

export function launchOptions() {
  return {
    executablePath: findChromium(),
    args: ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic'],
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url) && !findChromium()) {
  // Ubuntu has apt too, but its chromium package only points at a snap.
  const isDebian = existsSync('/etc/debian_version') && !existsSync('/etc/lsb-release');
  const install =
    isDebian && process.getuid?.() === 0
      ? `apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends ${PACKAGES}`
      : 'npx playwright install chromium';
  console.log(`No Chromium found. Running: ${install}`);
  execSync(install, { stdio: 'inherit' });
}
