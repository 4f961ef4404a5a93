import * as THREE from 'three';
import type { Wheels } from '../../../electron/contract/bench';
import type { Colours } from '../../shell/colours';

// Models face along x, stand on y = 0, and are in metres.
export const DECK_M = 0.14;
export const MIRROR_M = 0.3;
const RAY_M = 5;

function solid(geometry: THREE.BufferGeometry, color: string): THREE.Mesh {
  return new THREE.Mesh(geometry, new THREE.MeshLambertMaterial({ color }));
}

export function bodyModel({ wheelbaseM, diameterM }: Wheels, colours: Colours): THREE.Object3D {
  const radiusM = 0.45 * wheelbaseM;
  const deck = new THREE.CylinderGeometry(radiusM, radiusM, 0.08, 24).translate(
    0,
    DECK_M - 0.04,
    0,
  );
  const nose = new THREE.ConeGeometry(0.04, 0.1, 12).rotateZ(-Math.PI / 2);
  const wheels = [-1, 1].map((side) =>
    new THREE.CylinderGeometry(diameterM / 2, diameterM / 2, 0.03, 16)
      .rotateX(Math.PI / 2)
      .translate(0, diameterM / 2, (side * wheelbaseM) / 2),
  );
  return new THREE.Group().add(
    solid(deck, colours.concrete),
    solid(nose.translate(radiusM + 0.04, DECK_M - 0.04, 0), colours.warning),
    ...wheels.map((wheel) => solid(wheel, colours.text)),
  );
}

/** A camera under a cone that stands on its tip. It stands on the deck. */
export function sensorModel(): THREE.Object3D {
  const heightM = MIRROR_M - DECK_M;
  const camera = new THREE.CylinderGeometry(0.015, 0.02, heightM, 12).translate(0, heightM / 2, 0);
  const cone = new THREE.ConeGeometry(0.05, 0.05, 20).rotateX(Math.PI).translate(0, heightM, 0);
  return new THREE.Group().add(solid(camera, '#39444d'), solid(cone, '#6cc7ff'));
}

export function lampModel(colour: string): THREE.Object3D {
  const post = new THREE.CylinderGeometry(0.01, 0.01, MIRROR_M, 8).translate(0, MIRROR_M / 2, 0);
  const bulb = new THREE.SphereGeometry(0.06, 16, 12).translate(0, MIRROR_M, 0);
  return new THREE.Group().add(solid(post, '#8b949b'), solid(bulb, colour));
}

export function rayModel(color: string): THREE.Object3D {
  const beam = new THREE.BoxGeometry(RAY_M, 0.01, 0.01).translate(RAY_M / 2, 0, 0);
  return new THREE.Mesh(beam, new THREE.MeshBasicMaterial({ color }));
}

/** Drawn a square at a time: software graphics drop a long line that passes behind the camera. */
export function floorModel(colours: Colours): THREE.LineSegments {
  const [squareM, squares] = [0.5, 24];
  const atM = (line: number): number => squareM * (line - squares / 2);
  const ends: THREE.Vector3[] = [];
  for (let line = 0; line <= squares; line++) {
    for (let square = 0; square < squares; square++) {
      const alongM = [atM(square), atM(square + 1)];
      ends.push(...alongM.map((xM) => new THREE.Vector3(xM, 0, atM(line))));
      ends.push(...alongM.map((zM) => new THREE.Vector3(atM(line), 0, zM)));
    }
  }
  return new THREE.LineSegments(
    new THREE.BufferGeometry().setFromPoints(ends),
    new THREE.LineBasicMaterial({ color: colours.grid }),
  );
}
