import { connectedWhileShown, type Adapter } from '../../src/react/components/kit.js';

export default { wrap: connectedWhileShown } satisfies Adapter;
