import { onServer } from '../../src/server/render/tag-kit.js';
import { XMenu } from './menu.js';

export default onServer(XMenu, { isOverlay: true });
