import '@fontsource-variable/inter/wght.css';
import { createApp } from 'vue';
import './shell/theme.css';
import './shell/controls.css';
import ConsoleShell from './shell/ConsoleShell.vue';
import { startPiloting } from './pilot/input/piloting';
import { startAlarmSounds } from './shell/alarm-sounds';
import { connect } from './station/station';
import { hostTransport } from './station/transports';

connect(hostTransport());
startPiloting();
startAlarmSounds();
createApp(ConsoleShell).mount('#console');
