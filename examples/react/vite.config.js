import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [react()],
  // Only because this example links to the checkout, which has a React of its own.
  resolve: { dedupe: ['react'] },
  test: { environment: 'jsdom', setupFiles: ['tagwright/testing/setup'] },
});
