import './support/hydrated-suite.js';
import '../controls/button.test.js';
import '../controls/choices.test.js';
import '../controls/text-controls.test.js';
import '../controls/wrappers.test.js';
