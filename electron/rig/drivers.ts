import type { Driver, DriverContext } from '../../native-bridge/driver';
import { ArgonautDriver } from '../../native-bridge/dvl/argonaut/driver';
import { Pd0Driver, Pd6Driver } from '../../native-bridge/dvl/teledyne/driver';
import {
  WaterLinkedJsonDriver,
  WaterLinkedSerialDriver,
} from '../../native-bridge/dvl/water-linked/driver';
import { PhidgetDriver } from '../../native-bridge/encoder/phidget/driver';
import { PHIDGETS } from '../../native-bridge/encoder/phidget/reports';
import { RoboClawDriver } from '../../native-bridge/encoder/roboclaw/driver';
import { RosArduinoDriver } from '../../native-bridge/encoder/ros-arduino/driver';
import { UsbLink } from '../../native-bridge/links/usb';
import { NmeaDriver } from '../../native-bridge/nmea/driver';
import { Ping360Driver } from '../../native-bridge/sonar/ping/driver';
import type { SonarContext, SonarDriver } from '../../native-bridge/sonar/scan-settings';
import { SeaNetDriver } from '../../native-bridge/sonar/seanet/driver';
import type { ModelId } from '../contract/models';
import type { Device } from '../contract/profile';

type SonarId = 'seanet' | 'ping360';
/** The devices that are only listened to. */
type SensorId = Exclude<ModelId, SonarId | 'ardusub' | 'motes' | 'camera'>;
type SensorContext = DriverContext & { readonly soundSpeedMps: number };

export const SONAR_DRIVERS: Record<SonarId, (context: SonarContext) => SonarDriver> = {
  seanet: (context) => new SeaNetDriver(context),
  ping360: (context) => new Ping360Driver(context),
};

export const SENSOR_DRIVERS: Record<SensorId, (context: SensorContext, device: Device) => Driver> =
  {
    'waterlinked-json': (context) => new WaterLinkedJsonDriver(context),
    'waterlinked-serial': (context) => new WaterLinkedSerialDriver(context),
    argonaut: (context, { columns }) => new ArgonautDriver({ ...context, columns }),
    pd6: (context) => new Pd6Driver(context),
    pd0: (context) => new Pd0Driver(context),
    nmea: (context, { depthSentence }) => new NmeaDriver({ ...context, depthSentence }),
    roboclaw: (context) => new RoboClawDriver(context),
    'arduino-bridge': (context) => new RosArduinoDriver(context),
    phidgets(context, { link }) {
      if (link.kind !== 'usb pair') return new PhidgetDriver(context);
      const rightLink = new UsbLink({ ...PHIDGETS['1057'], serialNumber: link.right });
      return new PhidgetDriver({ ...context, model: '1057', rightLink });
    },
  };
