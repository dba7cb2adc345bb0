import { createSSRApp } from 'vue';
import App from './App.vue';

// A moment later, so that the element has had its chance to disturb the server's HTML.
requestAnimationFrame(() => createSSRApp(App).mount('#app'));
