import { tagwright } from 'tagwright/vite';
import { defineConfig } from 'vite';

// Proxy, HTTPS and watch settings go here too, under `server`.
export default defineConfig({
  plugins: [tagwright({ tailwind: true })],
});
