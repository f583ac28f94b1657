// Exports Polish and Arabic, compiles them with GNU msgfmt, and loads the result. It needs a build and gettext.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadCatalogs } from 'formglot/messages';
import { gettextLoader } from 'formglot/messages/node';

const bin = fileURLToPath(new URL('../dist/cli/src/main.js', import.meta.url));
const tree = mkdtempSync(join(tmpdir(), 'formglot-gettext-'));
try {
  for (const locale of ['pl', 'ar']) {
    const folder = join(tree, locale, 'LC_MESSAGES');
    mkdirSync(folder, { recursive: true });
    const input = execFileSync(process.execPath, [bin, 'export', '--format', 'po', '--locale', locale]);
    const compiled = spawnSync('msgfmt', ['--check', '-o', join(folder, 'messages.mo'), '-'], { input });
    assert.ifError(compiled.error);
    assert.deepEqual([compiled.status, `${compiled.stderr}`], [0, '']);

    const { default: shipped } = await import(`formglot/locales/${locale}`);
    assert.deepEqual((await loadCatalogs(gettextLoader(tree)))[locale], shipped);
    console.log(`${locale}: ${Object.keys(shipped).length} messages came back from msgfmt`);
  }
} finally {
  rmSync(tree, { recursive: true });
}
