import vue from '@vitejs/plugin-vue';
import { compilerOptions } from 'tagwright/vue';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [vue({ template: { compilerOptions: compilerOptions() } })],
});
