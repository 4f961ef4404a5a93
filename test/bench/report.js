// node test/bench/report.js INSPECTION [FORMAT...]
// Times the built `forebay report` on copies of an inspection with 125, 250 and 500 findings.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import sharp from 'sharp';

const FOREBAY = fileURLToPath(new URL('../../out/main/forebay.cjs', import.meta.url));
const SAY_USAGE =
  'data:text/javascript,process.on("exit",()=>console.log(JSON.stringify(process.resourceUsage())))';
const [source, ...formats] = process.argv.slice(2);
const desk = mkdtempSync(join(tmpdir(), 'forebay-bench-'));
const folder = join(desk, 'inspection');
cpSync(source, folder, { recursive: true });
const model = JSON.parse(readFileSync(join(source, 'findings', 'F1.json'), 'utf8'));

/** Every picture differs, or a format would store it only once. */
async function addFinding(number) {
  const finding = structuredClone({ ...model, number });
  finding.view.station.valueM = -30 + 2.4 * (number % 25);
  finding.view.elevation.valueM = 395 + 0.8 * Math.floor(number / 25);
  finding.still = { file: `F${number}.jpg`, width: 1920, height: 1080 };
  finding.sonar.file = `F${number}-sonar.png`;
  const copy = (kind) =>
    sharp(join(source, 'stills', model[kind].file)).linear(1 - number / 2000, 0);
  await Promise.all([
    copy('still')
      .resize(1920, 1080)
      .sharpen()
      .toFile(join(folder, 'stills', finding.still.file)),
    copy('sonar').toFile(join(folder, 'stills', finding.sonar.file)),
  ]);
  writeFileSync(join(folder, 'findings', `F${number}.json`), JSON.stringify(finding));
}

let made = 0;
for (const count of [125, 250, 500]) {
  while (made < count) await addFinding(++made);
  for (const format of formats.length > 0 ? formats : ['pdf', 'docx', 'html', 'xlsx']) {
    const [out, startMs] = [join(desk, `report.${format}`), performance.now()];
    const args = ['--import', SAY_USAGE, FOREBAY, 'report', folder, '--out', out];
    const run = spawnSync(process.execPath, args, { encoding: 'utf8' });
    if (run.status !== 0) throw new Error(run.stderr);
    const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(run.stdout);
    console.log(
      `${count} findings, ${format}: ${((performance.now() - startMs) / 1e3).toFixed(1)} s,`,
      `${((userCPUTime + systemCPUTime) / 1e6).toFixed(1)} s of processor,`,
      `peak ${Math.round((maxRSS * 1024) / 1e6)} MB, file ${(statSync(out).size / 1e6).toFixed(1)} MB`,
    );
  }
}
rmSync(desk, { recursive: true });
