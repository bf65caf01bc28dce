import { onServer } from '../../src/server/render/tag-kit.js';
import { inFlow } from '../shared/overlay/server.js';
import { XDrawer } from './drawer.js';

export default onServer(XDrawer, { isOverlay: true, noScriptStyles: inFlow });
