import * as THREE from 'three';
import type { Area, Spot } from '../../../electron/contract/site';
import type { Face } from '../../../electron/geometry/face';
import { bendLevels, stationsAcross } from '../../../electron/geometry/face-lines';
import { inSpace } from './space';

/** Points in columns of equal length. */
export type Grid<Item> = readonly (readonly Item[])[];

const CHORD_M = 1;
const MAX_CHORDS = 400;

/** Level with a spot, and this far out in the water from it. */
export function offFace(face: Face, spot: Spot, outM = 0): THREE.Vector3 {
  const pose = face.poseAt(spot.stationM, face.offsetAt(spot) + outM);
  return inSpace(pose, face.site.poolLevelM - spot.elevationM);
}

/** Spots that span the part of an area above the foundation, each column from the bottom up. */
export function gridOver(face: Face, area: Area): Grid<Spot> {
  const stepM = Math.max(CHORD_M, (area.toStationM - area.fromStationM) / MAX_CHORDS);
  const levels = bendLevels(face.site, area.lowM, area.highM);
  return stationsAcross(face, area, stepM).map((stationM) => {
    const footM = Math.min(area.highM, face.foundationAt(stationM));
    return levels.map((levelM) => ({ stationM, elevationM: Math.max(footM, levelM) }));
  });
}

/** Two triangles for each cell of a grid. */
export function trianglesOf(grid: Grid<THREE.Vector3>): THREE.Vector3[] {
  return grid.slice(1).flatMap((next, i) =>
    next.slice(1).flatMap((_, j) => {
      const [a, b, c, d] = [grid[i][j], grid[i][j + 1], next[j], next[j + 1]];
      return [a, b, c, c, b, d];
    }),
  );
}

export function geometryOf(triangles: THREE.Vector3[]): THREE.BufferGeometry {
  const geometry = new THREE.BufferGeometry().setFromPoints(triangles);
  geometry.computeVertexNormals();
  return geometry;
}

/** The solid between two grids of one shape. */
export function solidBetween(
  front: Grid<THREE.Vector3>,
  back: Grid<THREE.Vector3>,
): THREE.BufferGeometry {
  const rim = (grid: Grid<THREE.Vector3>): THREE.Vector3[] => [
    ...grid[0],
    ...grid.map((column) => column[column.length - 1]),
    ...[...grid[grid.length - 1]].reverse(),
    ...grid.map((column) => column[0]).reverse(),
  ];
  return geometryOf([front, [...back].reverse(), [rim(back), rim(front)]].flatMap(trianglesOf));
}
