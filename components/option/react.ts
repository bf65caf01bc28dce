import { alsoInSelect, nativeOption } from '../../src/react/components/kit.js';

export default alsoInSelect(nativeOption);
