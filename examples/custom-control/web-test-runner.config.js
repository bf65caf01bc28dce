import { webTestRunnerPlugin } from 'tagwright/testing';

export default {
  files: '**/star-rating.test.js',
  nodeResolve: true,
  // Real keys go to the one page that has focus.
  concurrency: 1,
  plugins: [webTestRunnerPlugin()],
};
