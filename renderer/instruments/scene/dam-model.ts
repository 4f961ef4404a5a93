import * as THREE from 'three';
import type { Area, Hazard, Spot } from '../../../electron/contract/site';
import { keepOutOf } from '../../../electron/geometry/area';
import { CELL_M, type CoverageRows } from '../../../electron/geometry/coverage';
import type { Face } from '../../../electron/geometry/face';
import type { Point } from '../../../electron/geometry/plane';
import type { Colours } from '../../shell/colours';
import { curtain, inSpace, prism, translucent } from './space';

/** Level lines on the face at this spacing give the eye a scale. */
const LIFT_M = 2;
/** The drawings give the upstream face alone; this only makes it look solid. */
const THICKNESS_M = 4;
const CHORD_M = 1;

/** A line in plan that follows the face at some distance from it. */
function contour(
  face: Face,
  { fromStationM, toStationM }: Pick<Area, 'fromStationM' | 'toStationM'>,
  standOffM: number,
): Point[] {
  const chords = Math.ceil((toStationM - fromStationM) / CHORD_M);
  return Array.from({ length: chords + 1 }, (_, i) =>
    face.poseAt(fromStationM + ((toStationM - fromStationM) * i) / chords, standOffM),
  );
}

function block(face: Face, area: Area, fromM: number, toM: number): THREE.BufferGeometry {
  const { poolLevelM } = face.site;
  const outline = [...contour(face, area, toM), ...contour(face, area, fromM).reverse()];
  return prism(outline, poolLevelM - area.highM, poolLevelM - area.lowM);
}

export function damModel(face: Face, colours: Colours): THREE.Group {
  const { extent, site } = face;
  const bedDepthM = site.poolLevelM - site.toeM;
  // Pushed back a little in depth, so that what is drawn on the face shows.
  const concrete = new THREE.MeshLambertMaterial({
    color: colours.concrete,
    polygonOffset: true,
    polygonOffsetFactor: 2,
    polygonOffsetUnits: 2,
  });
  const hazardModel = (hazard: Hazard): THREE.Object3D[] => {
    const zone = block(face, keepOutOf(hazard), 0, hazard.reachM + hazard.clearanceM);
    const body = block(face, hazard.area, 0, Math.max(0.03, hazard.reachM));
    return [
      new THREE.Mesh(body, hazard.kind === 'pier' ? concrete : translucent('#000000', 0.7)),
      new THREE.LineSegments(
        new THREE.EdgesGeometry(zone, 30),
        new THREE.LineBasicMaterial({ color: colours.danger }),
      ),
    ];
  };

  return new THREE.Group().add(
    new THREE.Mesh(block(face, extent, -THICKNESS_M, 0), concrete),
    new THREE.Mesh(
      curtain(contour(face, extent, 0), 0, bedDepthM),
      translucent(colours.water, 0.25),
    ),
    faceLines(face, bedDepthM),
    ...site.hazards.flatMap(hazardModel),
  );
}

/** What has been seen, draped on the face. */
export function coverageModel(face: Face, rows: CoverageRows, colours: Colours): THREE.Mesh {
  const corners = rows.flatMap(([row, runs]) => {
    const depthM = face.site.poolLevelM - row * CELL_M;
    return runs.flatMap(([from, to]) => {
      const line = contour(face, { fromStationM: from * CELL_M, toStationM: to * CELL_M }, 0.02);
      return line.slice(1).flatMap((end, i) => {
        const [a, b, c, d] = [line[i], end].flatMap((point) => [
          inSpace(point, depthM),
          inSpace(point, depthM - CELL_M),
        ]);
        return [a, b, c, c, b, d];
      });
    });
  });
  return new THREE.Mesh(
    new THREE.BufferGeometry().setFromPoints(corners),
    translucent(colours.good, 0.45),
  );
}

export function pinsModel(face: Face, pins: readonly Spot[], colours: Colours): THREE.Points {
  const places = pins.map(({ stationM, elevationM }) =>
    inSpace(face.poseAt(stationM, 0.15), face.site.poolLevelM - elevationM),
  );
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

function faceLines(face: Face, bedDepthM: number): THREE.LineSegments {
  const line = contour(face, face.extent, 0);
  const depths = Array.from({ length: Math.ceil(bedDepthM / LIFT_M) }, (_, i) => i * LIFT_M);
  const lifts = depths.flatMap((depthM) =>
    line.slice(1).flatMap((to, i) => [inSpace(line[i], depthM), inSpace(to, depthM)]),
  );
  const joints = face.site.joints.flatMap(({ stationM }) =>
    [0, bedDepthM].map((depthM) => inSpace(face.poseAt(stationM), depthM)),
  );
  return new THREE.LineSegments(
    new THREE.BufferGeometry().setFromPoints([...lifts, ...joints]),
    new THREE.LineBasicMaterial({ color: '#000000', transparent: true, opacity: 0.35 }),
  );
}
