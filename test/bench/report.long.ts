import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { scratchFolder } from '../support/scratch';
import { timed, under } from './command';

/** Every picture differs, or a format would store it only once. */
async function addFinding(folder, model, number) {
  const finding = structuredClone({ ...model, number });
  finding.view.station.valueM = -30 + 2.4 * (number % 25);
  finding.view.elevation.valueM = 395 + 0.8 * Math.floor(number / 25);
  finding.still = { file: `F${number}-large.jpg`, width: 1920, height: 1080 };
  finding.sonar.file = `F${number}-fan.png`;
  const pathOf = (picture) => join(folder, 'stills', picture.file);
  const copy = (picture) => sharp(pathOf(picture)).linear(1 - number / 2000, 0);
  await Promise.all([
    copy(model.still).resize(1920, 1080).sharpen().toFile(pathOf(finding.still)),
    copy(model.sonar).toFile(pathOf(finding.sonar)),
  ]);
  writeFileSync(join(folder, 'findings', `F${number}.json`), JSON.stringify(finding));
}

export async function rows() {
  const [folder, out] = [scratchFolder(), scratchFolder()];
  timed('simulate', '--out', folder);
  const mosaic = timed('mosaic', folder, '--out', join(out, 'mosaic.png'));
  const model = JSON.parse(readFileSync(join(folder, 'findings', 'F1.json'), 'utf8'));
  const formats = ['pdf', 'docx', 'html'];
  const runs = [];
  let made = 0;
  for (const count of [125, 500]) {
    while (made < count) await addFinding(folder, model, ++made);
    runs.push(formats.map((format) => timed('report', folder, '--out', join(out, `r.${format}`))));
  }
  return [
    { name: 'Mosaic of a survey', unit: 's', ours: mosaic.seconds },
    { name: 'Cores that it keeps busy', unit: '', ours: mosaic.cores },
    ...formats.flatMap((format, i) => [
      {
        name: `Report of 500 findings, ${format}`,
        unit: 's',
        ours: runs[1][i].seconds,
        peer: 4 * runs[0][i].seconds,
        peerName: 'four of 125',
        wanted: 0.8,
      },
      {
        name: 'Its memory',
        unit: 'MB',
        ours: runs[1][i].megabytes,
        ...under(format === 'docx' ? 1000 : 400),
      },
    ]),
  ];
}
