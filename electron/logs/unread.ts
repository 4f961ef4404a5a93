import type { Recogniser } from './format';

const FROM_ROS =
  'Export its sonar as a beam table (time_s,bearing_deg,range_m,bin1,...) and the rest as a navigation table';

/** How a file begins, and what to say of it. */
const UNREAD: readonly (readonly [start: string, advice: string])[] = [
  ['#ROSBAG', `this is a ROS bag, which Forebay does not read. ${FROM_ROS}`],
  [
    'SQLite format 3',
    `this is a database, such as a ROS 2 bag, which Forebay does not read. ${FROM_ROS}`,
  ],
  ['PK\x03\x04', 'this is a zip file or a workbook. Unpack it, or save the sheet as CSV'],
  ['\x1f\x8b\x08', 'this is compressed with gzip. Unpack it first'],
];

/** Names the formats that people bring and that cannot be read, with what to do instead. */
export const refuseUnread: Recogniser = (head) => {
  const start = Buffer.from(head.subarray(0, 16)).toString('latin1');
  const unread = UNREAD.find(([signature]) => start.startsWith(signature));
  if (unread) throw new Error(unread[1]);
  return undefined;
};
