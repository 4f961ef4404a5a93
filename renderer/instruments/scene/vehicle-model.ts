import * as THREE from 'three';

/** A small work-class frame at its true size, with its bow towards -z. */
export function vehicleModel(): THREE.Group {
  const part = (geometry: THREE.BufferGeometry, color: string): THREE.Mesh =>
    new THREE.Mesh(geometry, new THREE.MeshLambertMaterial({ color }));
  const tube = (radiusM: number, lengthM: number): THREE.BufferGeometry =>
    new THREE.CylinderGeometry(radiusM, radiusM, lengthM, 14).rotateX(Math.PI / 2);

  const sides = [-1, 1].flatMap((side) => [
    part(new THREE.BoxGeometry(0.15, 0.09, 0.56).translate(side * 0.15, 0.11, 0), '#f5a524'),
    part(new THREE.BoxGeometry(0.02, 0.24, 0.5).translate(side * 0.22, -0.03, 0), '#39434c'),
    ...[-1, 1].map((end) =>
      part(
        tube(0.05, 0.1)
          .rotateY((side * end * -Math.PI) / 4)
          .translate(side * 0.14, -0.06, end * 0.2),
        '#20272d',
      ),
    ),
  ]);
  return new THREE.Group().add(
    ...sides,
    part(tube(0.07, 0.46).translate(0, 0.05, 0), '#c7d0d6'),
    part(new THREE.SphereGeometry(0.07, 14, 10).translate(0, 0.05, -0.24), '#ffffff'),
  );
}
