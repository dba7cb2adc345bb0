import { createSSRApp } from 'vue';
import { createMemoryHistory, createRouter } from 'vue-router';
import App from './App.vue';

const routes = [{ path: '/:page?', component: App }];

export const createApp = () => createSSRApp(App).use(createRouter({ history: createMemoryHistory(), routes }));
