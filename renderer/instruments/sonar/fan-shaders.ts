/** Each beam is one triangle, from the sonar out to a little past its range. */
export const VERTEX_SHADER = /* glsl */ `
  uniform vec2 clipOrigin;
  uniform vec2 clipPerM;
  uniform float halfWidthRad;
  // In the view's frame: up and right in metres, bearing, and range.
  attribute vec4 place;
  // Its row of the texture, and how much of its brightness is left.
  attribute vec2 look;
  varying vec2 alongBeam;
  varying vec2 beamLook;

  void main() {
    float bearing = place.z + position.y * halfWidthRad;
    alongBeam = position.x / cos(halfWidthRad) * vec2(sin(bearing), cos(bearing));
    beamLook = look;
    gl_Position = vec4(clipOrigin + (place.yx + place.w * alongBeam) * clipPerM, 0.0, 1.0);
  }
`;

export const FRAGMENT_SHADER = /* glsl */ `
  uniform sampler2D echoes;
  uniform vec3 stops[5];
  uniform float gamma;
  varying vec2 alongBeam;
  varying vec2 beamLook;

  void main() {
    float share = length(alongBeam);
    if (share > 1.0) discard;
    float level = pow(texture2D(echoes, vec2(share, beamLook.x)).r, gamma);
    vec3 colour = stops[0];
    for (int i = 1; i < 5; i++) {
      colour = mix(colour, stops[i], clamp(4.0 * level - float(i - 1), 0.0, 1.0));
    }
    gl_FragColor = vec4(mix(stops[0], colour, beamLook.y), 1.0);
  }
`;
