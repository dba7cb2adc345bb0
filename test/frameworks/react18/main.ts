import { createElement, StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { MemoryRouter } from 'react-router';
import { App } from './App';

// A moment later, so that the element has had its chance to disturb the server's HTML.
requestAnimationFrame(() =>
  hydrateRoot(
    document.querySelector('#app')!,
    createElement(StrictMode, null, createElement(MemoryRouter, null, createElement(App))),
  ),
);
