import { patcher } from 'tagwright';
import 'tagwright/components/button';
import 'tagwright/components/dialog';
import 'tagwright/components/form';
import 'tagwright/components/input';
import 'tagwright/components/number';
import 'tagwright/components/radio-group';
import 'tagwright/components/select';
import 'tagwright/components/switch';
import { tagwright } from 'tagwright/vue';
import { createApp } from 'vue';
import App from './App.vue';
import './styles.css';

createApp(App).use(tagwright).mount('#app');

// "wasm", unless the page's Content-Security-Policy forbids it.
document.documentElement.dataset.patcher = patcher.backend;
