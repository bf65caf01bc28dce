import { onServer } from '../../src/server/render/tag-kit.js';
import { XPopover } from './popover.js';

export default onServer(XPopover, { isOverlay: true });
