import '@fontsource-variable/inter/wght.css';
import { createApp } from 'vue';
import './shell/theme.css';
import './shell/controls.css';
import ConsoleShell from './shell/ConsoleShell.vue';
import { connect } from './station/station';
import { hostTransport } from './station/transports';

connect(hostTransport());
createApp(ConsoleShell).mount('#console');
