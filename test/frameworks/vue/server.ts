import { renderToString } from 'vue/server-renderer';
import { createApp } from './create';

console.log(await renderToString(createApp()));
