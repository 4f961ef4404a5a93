import { createApp } from 'vue';
import { PAGE_IDS, type ClientPage } from '../../../../electron/contract/client-page';
import './page.css';
import PackagePage from './PackagePage.vue';

const page = JSON.parse(document.getElementById(PAGE_IDS.data)?.textContent ?? '') as ClientPage;
createApp(PackagePage, { page }).mount(`#${PAGE_IDS.root}`);
