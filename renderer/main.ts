import '@fontsource-variable/inter/wght.css';
import { createApp } from 'vue';
import './shell/theme.css';
import './shell/controls.css';
import { startPiloting } from './pilot/input/piloting';
import { startAlarmSounds } from './shell/alarms/sounds';
import ConsoleShell from './shell/ConsoleShell.vue';
import { connect } from './topside/connection';
import { hostTransport } from './topside/transports';

connect(hostTransport());
startPiloting();
startAlarmSounds();
createApp(ConsoleShell).mount('#console');
