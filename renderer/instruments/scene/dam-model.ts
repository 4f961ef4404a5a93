import * as THREE from 'three';
import type { DamShape } from '../../../electron/contract/dam';
import type { Colours } from '../../shell/colours';
import { curtain, inSpace, prism, translucent } from './space';

/** Lines on the face at this spacing give the eye a scale. */
const GRID_M = 2;
const POOL_M = 300;

export function damModel(dam: DamShape, colours: Colours): THREE.Group {
  const { face, back, pier, intake, freeboardM, bedDepthM } = dam;
  // Pushed back a little in depth, so that what is drawn on the face shows.
  const concrete = new THREE.MeshLambertMaterial({
    color: colours.concrete,
    polygonOffset: true,
    polygonOffsetFactor: 2,
    polygonOffsetUnits: 2,
  });
  const level = (depthM: number, material: THREE.Material): THREE.Mesh =>
    new THREE.Mesh(
      new THREE.PlaneGeometry(POOL_M, POOL_M).rotateX(-Math.PI / 2).translate(0, -depthM, 0),
      material,
    );

  return new THREE.Group().add(
    new THREE.Mesh(prism([...face, ...[...back].reverse()], -freeboardM, bedDepthM), concrete),
    new THREE.Mesh(prism(pier, -freeboardM, bedDepthM), concrete),
    new THREE.Mesh(
      curtain([intake.left, intake.right], intake.topDepthM, intake.bottomDepthM),
      translucent('#000000', 0.85),
    ),
    new THREE.Mesh(curtain(face, 0, bedDepthM), translucent(colours.water, 0.25)),
    faceGrid(dam),
    level(bedDepthM, new THREE.MeshBasicMaterial({ color: colours.grid })),
  );
}

/** A dot every metre on the water's surface, for where nothing is known of the site. */
export function surfaceGrid(colours: Colours): THREE.Points {
  return new THREE.Points(
    new THREE.PlaneGeometry(100, 100, 100, 100).rotateX(-Math.PI / 2).setIndex(null),
    new THREE.PointsMaterial({ color: colours.quiet, size: 0.06 }),
  );
}

function faceGrid({ face, bedDepthM }: DamShape): THREE.LineSegments {
  const ends: THREE.Vector3[] = [];
  let alongM = 0;
  face.slice(1).forEach((to, i) => {
    const from = face[i];
    for (let depthM = 0; depthM < bedDepthM; depthM += GRID_M) {
      ends.push(inSpace(from, depthM), inSpace(to, depthM));
    }
    const nextM = alongM + Math.hypot(to.xM - from.xM, to.yM - from.yM);
    if (Math.floor(nextM / GRID_M) > Math.floor(alongM / GRID_M)) {
      ends.push(inSpace(to, 0), inSpace(to, bedDepthM));
    }
    alongM = nextM;
  });
  return new THREE.LineSegments(
    new THREE.BufferGeometry().setFromPoints(ends),
    new THREE.LineBasicMaterial({ color: '#000000', transparent: true, opacity: 0.3 }),
  );
}
