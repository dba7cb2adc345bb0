import { createApp } from './create';

// A moment later, so that the element has had its chance to disturb the server's HTML.
requestAnimationFrame(() => createApp().mount('#app'));
