import type { CameraSource } from './packet';

/** Of an RTSP address only the host is ever shown: the path and query can hold passwords too. */
function nameOf(source: CameraSource): string {
  switch (source.kind) {
    case 'webcam':
      return `the webcam ${source.device}`;
    case 'file':
      return source.path;
    case 'rtp':
      return `UDP port ${source.port}`;
    case 'rtsp': {
      const afterLogin = source.url.replace(/^.*@|^\w+:\/\//s, '');
      const host = /^[\w.-]+(:\d+)?(?=\/)/.exec(afterLogin);
      return host && !/[?&=;]/.test(source.url) ? `the camera at ${host[0]}` : 'the RTSP camera';
    }
  }
}

const CHECKS = {
  webcam: 'Check its cable, that no other program is using it, and that you may use cameras.',
  file: 'Check that the file is there, and is a video.',
  rtp: "Check the tether, and that the vehicle streams H.264 to this computer's address and port.",
  rtsp: 'Check the cable, the address, the path of the stream, and the user name and password.',
} as const;

export function silenceAdvice(source: CameraSource): string {
  return `No video is coming from ${nameOf(source)}. ${CHECKS[source.kind]}`;
}

export function failureAdvice(source: CameraSource, reason: string): string {
  return `Cannot read ${nameOf(source)}: ${reason}. ${CHECKS[source.kind]}`;
}
