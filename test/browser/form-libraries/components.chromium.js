import { useComponents } from './kit.js';

await useComponents();
await import('./react-hook-form.chromium.jsx');
await import('./tanstack-form.chromium.jsx');
