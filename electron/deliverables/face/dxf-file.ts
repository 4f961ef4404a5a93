import {
  DxfWriter,
  Image,
  LWPolylineFlags,
  point3d,
  TextHorizontalAlignment,
  Units,
  type DxfDictionary,
  type Dxfier,
  type vec3_t,
} from '@tarikjabiri/dxf';
import type { Area, Spot } from '../../contract/site';
import type { LengthUnit } from '../../derived/units';
import type { Lettering } from '../../report/lettering';
import { oneLine } from '../one-line';
import { dxfText, MAX_TEXT_LENGTH } from './dxf-text';
import type { MosaicSheet } from './mosaic-sheets';

export interface Layer {
  readonly name: string;
  /** Of AutoCAD's colour index. */
  readonly colour: number;
}

export interface TextStyle {
  readonly heightM: number;
  readonly align?: 'Left' | 'Center' | 'Right';
}

/** What a program must be told before it will read pictures: name, class, proxy flags, is entity. */
const RASTER_CLASSES = [
  ['IMAGE', 'AcDbRasterImage', 2175, 1],
  ['IMAGEDEF', 'AcDbRasterImageDef', 0, 0],
  ['IMAGEDEF_REACTOR', 'AcDbRasterImageDefReactor', 1, 0],
] as const;
/** Of the window that the file opens in, which is not known. */
const USUAL_ASPECT = 1.6;

/** A DXF of AutoCAD 2007, drawn on by station and elevation, and seen from the water. */
export class DxfFile {
  readonly #writer = new DxfWriter();
  #pictures?: DxfDictionary;

  constructor(
    private readonly rightward: number,
    private readonly unit: LengthUnit,
    private readonly lettering: Lettering,
  ) {
    this.#writer.setUnits(unit.perM === 1 ? Units.Meters : Units.Feet);
    // The default font has little but ASCII.
    this.#writer.document.styleStandard.fontFileName = 'arial.ttf';
  }

  line(layer: Layer, spots: readonly Spot[], isClosed = false): void {
    if (spots.length < 2) return;
    const flags = isClosed ? LWPolylineFlags.Closed : LWPolylineFlags.None;
    const vertices = spots.map((spot) => ({ point: this.#pointAt(spot) }));
    this.#writer.addLWPolyline(vertices, { flags, ...this.#on(layer) });
  }

  circle(layer: Layer, middle: Spot, radiusM: number): void {
    this.#writer.addCircle(this.#pointAt(middle), radiusM * this.unit.perM, this.#on(layer));
  }

  text(layer: Layer, text: string, at: Spot, { heightM, align = 'Left' }: TextStyle): void {
    const value = dxfText(oneLine(text, this.lettering, MAX_TEXT_LENGTH));
    const point = this.#pointAt(at);
    this.#writer.addText(point, heightM * this.unit.perM, value, {
      horizontalAlignment: TextHorizontalAlignment[align],
      secondAlignmentPoint: point,
      ...this.#on(layer),
    });
  }

  /** A picture with square pixels, in a file beside this one. */
  picture(layer: Layer, file: string, sheet: Omit<MosaicSheet, 'jpeg'>): void {
    const { area, widthPx: width, heightPx: height } = sheet;
    const { objects } = this.#writer.document;
    // The library's own way makes a dictionary for each picture, and a drawing may have only one.
    if (!this.#pictures) {
      this.#pictures = objects.addDictionary();
      objects.addEntryToRoot('ACAD_IMAGE_DICT', this.#pictures.handle);
    }
    const { handle } = this.#pictures;
    const definition = objects.addImageDef(file);
    Object.assign(definition, { width, height, acadImageDictHandle: handle });
    definition.ownerObjecthandle = handle;
    this.#pictures.addEntryObject(file.replace(/\.\w+$/, ''), definition.handle);

    const stationM = this.rightward > 0 ? area.fromStationM : area.toStationM;
    const insertionPoint = this.#pointAt({ stationM, elevationM: area.lowM });
    const scale = (area.toStationM - area.fromStationM) * this.unit.perM;
    const placing = { insertionPoint, width, height, scale, rotation: 0 };
    const image = new Image({ ...placing, imageDefHandle: definition.handle }, this.#on(layer));
    const reactor = objects.addImageDefReactor(image.handle);
    reactor.ownerObjecthandle = image.handle;
    definition.addImageDefReactorHandle(reactor.handle);
    // The mode of clipping came in a later version of the format.
    Object.assign(image, { imageDefReactorHandle: reactor.handle, clipModeFlag: undefined });
    this.#writer.modelSpace.addEntity(image);
  }

  /** The whole file, which opens on an area. */
  toText({ fromStationM, toStationM, lowM, highM }: Area): string {
    const { document } = this.#writer;
    const middle = { stationM: (fromStationM + toStationM) / 2, elevationM: (lowM + highM) / 2 };
    const heightM = Math.max(highM - lowM, (toStationM - fromStationM) / USUAL_ASPECT);
    Object.assign(document.modelSpace, {
      centerView: () => this.#pointAt(middle),
      viewHeight: () => heightM * this.unit.perM,
    });
    document.classes.dxfy = writeClasses;
    return `${document.stringify()}\n`;
  }

  #on({ name, colour }: Layer): { layerName: string } {
    return { layerName: this.#writer.addLayer(name, colour).name };
  }

  #pointAt({ stationM, elevationM }: Spot): vec3_t {
    const [x, y] = [this.rightward * stationM, elevationM].map((metres) =>
      Number((metres * this.unit.perM).toFixed(4)),
    );
    return point3d(x, y, 0);
  }
}

function writeClasses(dx: Dxfier): void {
  dx.start('CLASSES');
  for (const [name, className, flags, isEntity] of RASTER_CLASSES) {
    dx.type('CLASS');
    const groups = { 1: name, 2: className, 3: 'ISM', 90: flags, 91: 0, 280: 0, 281: isEntity };
    for (const [code, value] of Object.entries(groups)) dx.push(Number(code), value);
  }
  dx.end();
}
