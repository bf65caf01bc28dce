import { onServer } from '../../src/server/render/tag-kit.js';
import { inFlow } from '../shared/overlay/server.js';
import { XDialog } from './dialog.js';

export default onServer(XDialog, { isOverlay: true, noScriptStyles: inFlow });
