import { z } from 'zod';

const port = z.number().int().min(1).max(65535);
const host = z.string().regex(/^[\w.:-]{1,253}$/, 'give a host name or an IP address');
const text = z.string().trim().min(1, 'this is needed').max(1000);
const baud = z.number().int().min(50).max(4e6);
const url = text.regex(/^rtsps?:\/\/./, 'begin with rtsp://');

/** For a form to check each by itself. */
export const LINK_PARTS = { port, host, baud, url };

/** How a device is reached. */
export const linkSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('serial'), path: text, baud }),
  z.object({ kind: z.literal('udp'), host, port }),
  z.object({ kind: z.literal('udp listen'), host, port }),
  z.object({ kind: z.literal('tcp'), host, port }),
  z.object({ kind: z.literal('usb') }),
  /** One device for each wheel, by serial number. */
  z.object({ kind: z.literal('usb pair'), left: text, right: text }),
  z.object({ kind: z.literal('webcam'), device: text }),
  z.object({ kind: z.literal('rtsp'), url }),
  z.object({ kind: z.literal('rtp'), host, port }),
  z.object({ kind: z.literal('file'), path: text }),
]);

export type LinkSettings = z.infer<typeof linkSchema>;
