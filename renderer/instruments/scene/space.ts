import * as THREE from 'three';
import type { Point } from '../../../electron/geometry/plane';

/** three.js has x east, y up and z south, where the world has x north, y east and depth down. */
export function inSpace({ xM, yM }: Point, depthM: number): THREE.Vector3 {
  return new THREE.Vector3(yM, -depthM, -xM);
}

/** An upright sheet along a line in plan. */
export function curtain(
  line: readonly Point[],
  topM: number,
  bottomM: number,
): THREE.BufferGeometry {
  const corners = line.flatMap((point) => [inSpace(point, topM), inSpace(point, bottomM)]);
  const triangles = line.slice(1).flatMap((_, i) => [0, 1, 2, 2, 1, 3].map((k) => 2 * i + k));
  return new THREE.BufferGeometry().setFromPoints(corners).setIndex(triangles);
}

export function translucent(colour: string, opacity: number): THREE.MeshBasicMaterial {
  const side = THREE.DoubleSide;
  return new THREE.MeshBasicMaterial({
    color: colour,
    opacity,
    transparent: true,
    side,
    depthWrite: false,
  });
}

/** Frees what the graphics card holds for an object and its children. */
export function release(root: THREE.Object3D): void {
  root.removeFromParent();
  root.traverse((object) => {
    const { geometry, material } = object as Partial<
      THREE.Mesh<THREE.BufferGeometry, THREE.Material>
    >;
    geometry?.dispose();
    material?.dispose();
  });
}
