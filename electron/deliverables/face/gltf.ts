import {
  ColorUtils,
  Document,
  NodeIO,
  Primitive,
  TextureInfo,
  type Accessor,
  type Material,
} from '@gltf-transform/core';
import { writeFile } from 'node:fs/promises';
import type { FaceLine } from '../../contract/client-page';
import { labelOf } from '../../contract/finding';
import type { Area, Spot } from '../../contract/site';
import { gapBetween } from '../../geometry/area';
import { degrees, TURN_RAD } from '../../geometry/plane';
import type { Evidence } from '../../report/evidence';
import { sheetOf } from '../../report/finding-sheet';
import { cautionsOf, titleOf } from '../cautions';
import { oneLine } from '../one-line';
import type { OnProgress } from '../progress';
import { faceQuads, pairsOf, type Quad } from './face-mesh';
import { ModelSpace } from './model-space';
import { CONCRETE, sheetsOf, type MosaicSheet } from './mosaic-sheets';
import type { FacePlan } from './plan';

const COLOURS = { joints: '#3a3f44', water: '#1f78c8', findings: '#e0231a' } as const;
/** 2048 pixels a side, which any graphics card takes, and 67 million pixels in all. */
const TEXTURES = { sideTiles: 4, mostTiles: 256 } as const;
/** Lines stand this far off the face, and follow its curve in steps no longer than this. */
const LINES = { outM: 0.01, stepM: 0.5 } as const;
/** Half the width of the diamond that stands for a finding with nothing drawn on it. */
const PIN_M = 0.1;

/** The face in three dimensions, with its mosaic, joints and findings, as one binary glTF file. */
export async function writeGlb(
  evidence: Evidence,
  plan: FacePlan,
  out: string,
  onProgress: OnProgress,
): Promise<void> {
  const { joints, waterline } = plan.lines;
  const open = (spots: readonly Spot[]): FaceLine => ({ spots, isClosed: false });
  const model = new Model(evidence, plan);
  model.addFace(await texturesOf(evidence, plan, onProgress));
  for (const { name, spots } of joints) model.addLines(`Joint ${name}`, 'joints', [open(spots)]);
  model.addLines('Pool level', 'water', [open(waterline)]);
  for (const { finding, spot, lines } of plan.findings) {
    const [name, { fields }] = [`${labelOf(finding)} ${finding.type}`, sheetOf(evidence, finding)];
    const shown = lines.length > 0 ? lines : [diamondAt(spot)];
    model.addLines(name, 'findings', shown, Object.fromEntries(fields));
  }
  await writeFile(out, await new NodeIO().writeBinary(model.document));
}

/** From the finest level that a viewer can hold. */
async function texturesOf(
  evidence: Evidence,
  { face, mosaic }: FacePlan,
  onProgress: OnProgress,
): Promise<MosaicSheet[]> {
  if (!mosaic) return [];
  const level = mosaic.tiles.findIndex(({ length }) => length <= TEXTURES.mostTiles);
  if (level > 0)
    evidence.faults.add(
      `The 3D model's mosaic is at 1/${2 ** level} of full size, so that viewers can hold it. The drawing's is at full size`,
    );
  const cut = { level: Math.max(0, level), side: TEXTURES.sideTiles, rightward: face.rightward };
  const sheets: MosaicSheet[] = [];
  for await (const sheet of sheetsOf(evidence, mosaic, cut, onProgress)) sheets.push(sheet);
  return sheets;
}

function diamondAt({ stationM, elevationM }: Spot): FaceLine {
  const spots = [0, 1, 2, 3].map((quarter) => ({
    stationM: stationM + PIN_M * Math.cos((quarter * TURN_RAD) / 4),
    elevationM: elevationM + PIN_M * Math.sin((quarter * TURN_RAD) / 4),
  }));
  return { spots, isClosed: true };
}

class Model {
  readonly document = new Document();
  readonly #buffer = this.document.createBuffer();
  readonly #scene = this.document.createScene();
  readonly #space: ModelSpace;
  readonly #pens = new Map<string, Material>();

  constructor(
    private readonly evidence: Evidence,
    private readonly plan: FacePlan,
  ) {
    this.#space = new ModelSpace(plan.face);
    const { site, lettering } = evidence;
    this.#scene.setName(oneLine(titleOf(evidence), lettering)).setExtras({
      origin_station_m: this.#space.middleStationM,
      minus_z_bearing_deg: site && Number(degrees(this.#space.facingRad).toFixed(3)),
      datum: site?.datum,
      cautions: cautionsOf(evidence),
    });
    this.document.getRoot().setDefaultScene(this.#scene).getAsset().generator = 'Forebay';
  }

  addFace(sheets: readonly MosaicSheet[]): void {
    const areas = sheets.map(({ area }) => area);
    const { bare, onSheets } = faceQuads(this.plan.face, areas);
    const parts = sheets.map(({ area, jpeg }, i) => {
      const name = `Mosaic ${i + 1}`;
      const texture = this.document.createTexture(name).setMimeType('image/jpeg').setImage(jpeg);
      const material = this.#material(name, '#ffffff').setBaseColorTexture(texture);
      const { CLAMP_TO_EDGE } = TextureInfo.WrapMode;
      material.getBaseColorTextureInfo()?.setWrapS(CLAMP_TO_EDGE).setWrapT(CLAMP_TO_EDGE);
      const inPicture = onSheets[i].flat().flatMap((spot) => this.#inPicture(spot, area));
      return this.#surface(onSheets[i], material).setAttribute(
        'TEXCOORD_0',
        this.#accessor('VEC2', Float32Array.from(inPicture)),
      );
    });
    if (bare.length > 0) parts.push(this.#surface(bare, this.#material('Concrete', CONCRETE)));
    this.#add('Face', parts);
  }

  addLines(
    name: string,
    pen: keyof typeof COLOURS,
    lines: readonly FaceLine[],
    extras: Record<string, string> = {},
  ): void {
    const ends = lines
      .flatMap(({ spots, isClosed }) => pairsOf(isClosed ? [...spots, spots[0]] : spots))
      .flatMap(([from, to]) => pairsOf(stepsBetween(from, to)).flat());
    if (ends.length === 0) return;
    const material = this.#pens.get(pen) ?? this.#material(pen, COLOURS[pen]);
    this.#pens.set(pen, material);
    const primitive = this.#primitive(ends, material, LINES.outM).setMode(Primitive.Mode.LINES);
    this.#add(oneLine(name, this.evidence.lettering), [primitive], extras);
  }

  #add(name: string, parts: readonly Primitive[], extras = {}): void {
    const mesh = this.document.createMesh(name);
    for (const part of parts) mesh.addPrimitive(part);
    this.#scene.addChild(this.document.createNode(name).setMesh(mesh).setExtras(extras));
  }

  #surface(quads: readonly Quad[], material: Material): Primitive {
    const triangles = quads.flatMap((_, i) => [0, 1, 2, 0, 2, 3].map((corner) => 4 * i + corner));
    const indices = this.#accessor('SCALAR', Uint32Array.from(triangles));
    return this.#primitive(quads.flat(), material).setIndices(indices);
  }

  #primitive(spots: readonly Spot[], material: Material, outM = 0): Primitive {
    const points = spots.flatMap((spot) => this.#space.pointAt(spot, outM));
    const normals = spots.flatMap((spot) => this.#space.normalAt(spot));
    return this.document
      .createPrimitive()
      .setMaterial(material)
      .setAttribute('POSITION', this.#accessor('VEC3', Float32Array.from(points)))
      .setAttribute('NORMAL', this.#accessor('VEC3', Float32Array.from(normals)));
  }

  #inPicture({ stationM, elevationM }: Spot, area: Area): number[] {
    const along = (stationM - area.fromStationM) / (area.toStationM - area.fromStationM);
    const down = (area.highM - elevationM) / (area.highM - area.lowM);
    return [this.plan.face.rightward > 0 ? along : 1 - along, down];
  }

  #material(name: string, colour: string): Material {
    const [red, green, blue] = ColorUtils.hexToFactor(parseInt(colour.slice(1), 16), [0, 0, 0]);
    return this.document
      .createMaterial(name)
      .setBaseColorFactor([Math.min(1, red), Math.min(1, green), Math.min(1, blue), 1])
      .setMetallicFactor(0)
      .setDoubleSided(true);
  }

  #accessor(
    type: 'SCALAR' | 'VEC2' | 'VEC3',
    array: Float32Array<ArrayBuffer> | Uint32Array<ArrayBuffer>,
  ): Accessor {
    return this.document.createAccessor().setBuffer(this.#buffer).setType(type).setArray(array);
  }
}

function stepsBetween(from: Spot, to: Spot): Spot[] {
  const count = Math.max(1, Math.ceil(gapBetween(from, to) / LINES.stepM));
  return Array.from({ length: count + 1 }, (_, i) => ({
    stationM: from.stationM + ((to.stationM - from.stationM) * i) / count,
    elevationM: from.elevationM + ((to.elevationM - from.elevationM) * i) / count,
  }));
}
