export type { CameraSource, VideoPacket } from '../../native-bridge/video/packet';
