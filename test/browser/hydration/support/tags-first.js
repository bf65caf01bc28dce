// The order in which a tool that sorts imports would put them.
import 'tagwright/components/checkbox';
import 'tagwright/components/form';
import 'tagwright/components/input';

export { hydrate } from 'tagwright/hydrate';
export { pages } from './pages.js';
