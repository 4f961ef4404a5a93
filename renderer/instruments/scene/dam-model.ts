import * as THREE from 'three';
import type { Area, Hazard, Spot } from '../../../electron/contract/site';
import { keepOutOf } from '../../../electron/geometry/area';
import { CELL_M, type CoverageRows } from '../../../electron/geometry/coverage';
import type { Face } from '../../../electron/geometry/face';
import { sectionLine } from '../../../electron/geometry/face-lines';
import type { Colours } from '../../shell/colours';
import { geometryOf, gridOver, offFace, solidBetween, trianglesOf } from './face-surface';
import { inSpace, translucent } from './space';

/** Level lines on the face at this spacing give the eye a scale. */
const LIFT_M = 2;
/** The drawings give the upstream face alone; these only make it look solid, and set in the ground. */
const [THICKNESS_M, BED_M] = [4, 12];
const CHORD_M = 1;

/** What stands out from an area by some distance along the normal. */
function block(face: Face, area: Area, reachM: number): THREE.BufferGeometry {
  const [front, back] = [reachM, 0].map((standOffM) =>
    gridOver(face, area).map((column) =>
      column.map((spot) =>
        inSpace(face.standingOff(spot, standOffM), face.site.poolLevelM - spot.elevationM),
      ),
    ),
  );
  return solidBetween(front, back);
}

export function damModel(face: Face, colours: Colours): THREE.Group {
  const { extent, site } = face;
  // Pushed back a little in depth, so that what is drawn on the face shows.
  const concrete = new THREE.MeshLambertMaterial({
    color: colours.concrete,
    side: THREE.DoubleSide,
    polygonOffset: true,
    polygonOffsetFactor: 2,
    polygonOffsetUnits: 2,
  });
  const hazardModel = (hazard: Hazard): THREE.Object3D[] => {
    const zone = block(face, keepOutOf(hazard), hazard.reachM + hazard.clearanceM);
    const body = block(face, hazard.area, Math.max(0.03, hazard.reachM));
    return [
      new THREE.Mesh(body, hazard.kind === 'pier' ? concrete : translucent('#000000', 0.7)),
      new THREE.LineSegments(
        new THREE.EdgesGeometry(zone, 30),
        new THREE.LineBasicMaterial({ color: colours.danger }),
      ),
    ];
  };
  const surface = (area: Area, outM: number): THREE.Vector3[][] =>
    gridOver(face, area).map((column) => column.map((spot) => offFace(face, spot, outM)));
  const wetted = { ...extent, highM: Math.min(site.poolLevelM, site.crestM) };
  const bed = gridOver(face, extent).map(([foot]) =>
    [0, BED_M].map((outM) => offFace(face, foot, outM)),
  );

  return new THREE.Group().add(
    new THREE.Mesh(solidBetween(surface(extent, 0), surface(extent, -THICKNESS_M)), concrete),
    new THREE.Mesh(geometryOf(trianglesOf(surface(wetted, 0))), translucent(colours.water, 0.25)),
    new THREE.Mesh(geometryOf(trianglesOf(bed)), translucent(colours.quiet, 0.2)),
    faceLines(face),
    ...site.hazards.flatMap(hazardModel),
  );
}

/** What has been seen, draped on the face. */
export function coverageModel(face: Face, rows: CoverageRows, colours: Colours): THREE.Mesh {
  const corners = rows.flatMap(([row, runs]) =>
    runs.flatMap(([from, to]) => {
      const chords = Math.ceil(((to - from) * CELL_M) / CHORD_M);
      const strip = Array.from({ length: chords + 1 }, (_, i) => {
        const stationM = (from + ((to - from) * i) / chords) * CELL_M;
        return [row, row + 1].map((edge) =>
          offFace(face, { stationM, elevationM: edge * CELL_M }, 0.03),
        );
      });
      return trianglesOf(strip);
    }),
  );
  return new THREE.Mesh(
    new THREE.BufferGeometry().setFromPoints(corners),
    translucent(colours.good, 0.45),
  );
}

export function pinsModel(face: Face, pins: readonly Spot[], colours: Colours): THREE.Points {
  const places = pins.map((pin) => {
    const [xM, yM, downM] = face.normalAt(pin);
    return offFace(face, pin).addScaledVector(inSpace({ xM, yM }, downM), 0.15);
  });
  return new THREE.Points(
    new THREE.BufferGeometry().setFromPoints(places),
    new THREE.PointsMaterial({ color: colours.warning, size: 8, sizeAttenuation: false }),
  );
}

/** A dot every metre on the water's surface, for where the dam cannot be placed. */
export function surfaceGrid(colours: Colours): THREE.Points {
  return new THREE.Points(
    new THREE.PlaneGeometry(100, 100, 100, 100).rotateX(-Math.PI / 2).setIndex(null),
    new THREE.PointsMaterial({ color: colours.quiet, size: 0.06 }),
  );
}

function faceLines(face: Face): THREE.LineSegments {
  const { poolLevelM, toeM, joints } = face.site;
  const feet = gridOver(face, face.extent).map(([foot]) => foot);
  const piecesOf = (line: readonly Spot[]): Spot[][] => line.slice(1).map((to, i) => [line[i], to]);
  const lifts = Array.from({ length: Math.ceil((poolLevelM - toeM) / LIFT_M) }, (_, i) => {
    const elevationM = poolLevelM - i * LIFT_M;
    return piecesOf(feet)
      .filter((ends) => ends.every((foot) => foot.elevationM <= elevationM))
      .flatMap((ends) => ends.map(({ stationM }) => ({ stationM, elevationM })));
  });
  const lines = [feet, ...joints.map(({ stationM }) => sectionLine(face, stationM))];
  const ends = [...lifts, ...lines.flatMap(piecesOf)].flat();
  return new THREE.LineSegments(
    new THREE.BufferGeometry().setFromPoints(ends.map((end) => offFace(face, end))),
    new THREE.LineBasicMaterial({ color: '#000000', transparent: true, opacity: 0.35 }),
  );
}
