// What a tag's own react.ts is made with. This knows of no tag, so that every tag can import it.
export { isScriptUrl } from '../../element/safe-url.js';
export { groupNames, sentName } from '../../form-associated/control/names.js';
export { splitPath, valueAt } from '../../form/paths.js';
export { withOwnAction } from './button-action.js';
export { connectedWhileShown } from './while-shown.js';
export { withRows } from './rows.js';
export { withNativeForm } from './form.js';
export * from './stand-ins/children.js';
export * from './stand-ins/field.js';
export * from './stand-ins/group.js';
export * from './stand-ins/select.js';
export * from './stand-ins/text.js';
export * from './stand-ins/textarea.js';
export * from './stand-ins/ticks.js';
export type { Scope } from './scope.js';
export type { Adapter, Props } from './types.js';
