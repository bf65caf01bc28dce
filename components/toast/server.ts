import { onServer } from '../../src/server/render/tag-kit.js';
import { XToast } from './toast.js';

export default onServer(XToast, { isOverlay: true });
