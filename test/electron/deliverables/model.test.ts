import { NodeIO } from '@gltf-transform/core';
import { validateBytes } from 'gltf-validator';
import { readFileSync } from 'node:fs';
import sharp from 'sharp';
import { BufferAttribute, BufferGeometry, Mesh, Raycaster, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { InspectionFolder } from '../../../electron/inspection/folder';
import { CUPOLA, slope } from '../../support/dams';
import { AWKWARD, made } from '../../support/deliverables';
import { addMosaic, crack, inspectionWith, SITE } from '../../support/inspections';

/** Only one that the Khronos validator passes. */
async function modelOf(folder) {
  const bytes = new Uint8Array(readFileSync((await made(folder, { kind: 'model' }, 'f.glb')).path));
  const { issues } = await validateBytes(bytes);
  expect(issues.messages.filter(({ severity }) => severity < 2)).toEqual([]);
  const nodes = (await new NodeIO().readBinary(bytes)).getRoot().listNodes();
  const partsOf = (name) =>
    nodes
      .find((node) => node.getName() === name)
      .getMesh()
      .listPrimitives();
  return { nodes, partsOf };
}

/** What a viewer in the water sees when it looks along minus Z: only the fronts of triangles. */
async function lookAt(parts, x, y) {
  const ray = new Raycaster(new Vector3(x, y, 500), new Vector3(0, 0, -1));
  const hits = [];
  for (const part of parts) {
    const geometry = new BufferGeometry().setIndex([...part.getIndices().getArray()]);
    geometry.setAttribute(
      'position',
      new BufferAttribute(part.getAttribute('POSITION').getArray(), 3),
    );
    const uv = part.getAttribute('TEXCOORD_0');
    if (uv) geometry.setAttribute('uv', new BufferAttribute(uv.getArray(), 2));
    for (const hit of ray.intersectObject(new Mesh(geometry))) {
      const image = part.getMaterial().getBaseColorTexture()?.getImage();
      hits.push({ z: hit.point.z, colour: image ? await colourAt(image, hit.uv) : 'bare' });
    }
  }
  return hits;
}

async function colourAt(image, { x, y }) {
  const { data, info } = await sharp(image).raw().toBuffer({ resolveWithObject: true });
  const at = 3 * (Math.floor(y * info.height) * info.width + Math.floor(x * info.width));
  return data[at] > data[at + 2] ? 'red' : 'blue';
}

test.each([
  ['rightwards', 1],
  ['leftwards', -1],
])('a sloping arch whose stations rise %s wears its mosaic', async (stationsRise, rightward) => {
  const shape = { startStationM: -30, stretches: [{ lengthM: 60, radiusM: 50 }], facingRad: 2 };
  const site = { ...SITE, ...shape, stationsRise, section: slope(0.5, 100) };
  const folder = await inspectionWith({ site });
  await addMosaic(folder);
  const { partsOf } = await modelOf(folder);

  // It is a cone about an upright axis 50 m behind the middle of the waterline.
  const truth = (stationM, elevationM) => {
    const [radiusM, turnRad] = [50 + 0.5 * (100 - elevationM), (rightward * stationM) / 50];
    return [radiusM * Math.sin(turnRad), elevationM, radiusM * Math.cos(turnRad) - 50];
  };
  for (const [stationM, elevationM, colour] of [
    [2.7, 91.1, 'red'],
    [2.9, 97.2, 'blue'],
    [-10.2, 95.1, 'bare'],
    [20.3, 83.1, 'bare'],
  ]) {
    const [x, y, z] = truth(stationM, elevationM);
    expect(await lookAt(partsOf('Face'), x, y)).toEqual([{ z: expect.closeTo(z, 2), colour }]);
  }
  const start = partsOf('F1 crack')[0].getAttribute('POSITION').getElement(0, []);
  expect(new Vector3(...start).distanceTo(new Vector3(...truth(-3.5, 95)))).toBeLessThan(0.02);
});

test('a dam in a valley stops at its foundation, and names stay names', async () => {
  const findings = [crack(1, 150, { type: AWKWARD, notes: AWKWARD, marks: [] })];
  const { nodes, partsOf } = await modelOf(await inspectionWith({ site: CUPOLA, findings }));
  expect(await lookAt(partsOf('Face'), 0.1, 211)).toHaveLength(1);
  // Stations rise to the left, where the ground climbs to 249 m in the last five metres.
  expect(await lookAt(partsOf('Face'), -45.6, 251.1)).toHaveLength(1);
  expect(await lookAt(partsOf('Face'), -45.6, 215.1)).toHaveLength(0);
  expect(nodes.filter((node) => node.getName().startsWith('Joint'))).toHaveLength(5);
  expect(nodes.at(-1).getName()).toMatch(/^F1 =<b>x<\/b>.*裂$/);
  expect(nodes.at(-1).getExtras().Notes).toBe(AWKWARD);
});

test('without a site the face is flat, and with nothing placed there is no model', async () => {
  const { partsOf } = await modelOf(await inspectionWith({ site: undefined, survey: undefined }));
  expect(await lookAt(partsOf('Face'), 0.1, 95.1)).toEqual([
    { z: expect.closeTo(0, 4), colour: 'bare' },
  ]);
  const correctedAt = '2026-05-13T00:00:00.000Z';
  const empty = await inspectionWith({ site: undefined, survey: undefined, findings: [] });
  await (await InspectionFolder.open(empty)).change({ correctedAt });
  await expect(made(empty, { kind: 'model' }, 'f.glb')).rejects.toThrow('no face to draw');
});
