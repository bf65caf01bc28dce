import { alsoInSelect, nativeGroup } from '../../src/react/components/kit.js';

export default alsoInSelect(nativeGroup);
