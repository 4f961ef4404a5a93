import { wrap, type Point } from '../geometry/plane';

interface Geodetic {
  readonly latitudeRad: number;
  readonly longitudeRad: number;
}

const WGS84 = { radiusM: 6378137, eccentricitySquared: 6.69437999014e-3 } as const;

/** Metres north and east of an origin. Good to a few centimetres over the length of a dam. */
export function localPoint(place: Geodetic, origin: Geodetic): Point {
  const middleRad = (place.latitudeRad + origin.latitudeRad) / 2;
  const w = Math.sqrt(1 - WGS84.eccentricitySquared * Math.sin(middleRad) ** 2);
  const meridianM = (WGS84.radiusM * (1 - WGS84.eccentricitySquared)) / w ** 3;
  return {
    xM: meridianM * (place.latitudeRad - origin.latitudeRad),
    yM: (WGS84.radiusM / w) * Math.cos(middleRad) * wrap(place.longitudeRad - origin.longitudeRad),
  };
}
