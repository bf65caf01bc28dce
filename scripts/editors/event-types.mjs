// Types the listeners of each class from its `@fires` tags.
import { body, typeArguments, typeParameters } from './declarations.mjs';
import { bubbles, isCustomEvent } from './tags.mjs';

/** The overloads of `lib.dom`, after one for the tag's own events. */
function overloads(method, options, self, events) {
  const rest = `options?: boolean | ${options}): void;`;
  const typed = (map) =>
    `  ${method}<Type extends keyof ${map}>(type: Type, listener: (this: ${self}, event: ${map}[Type]) => unknown, ${rest}`;
  return [
    typed(events),
    typed('HTMLElementEventMap'),
    `  ${method}(type: string, listener: EventListenerOrEventListenerObject, ${rest}`,
  ].join('\n');
}

/** For the file `from`: the members of an event map. */
export const eventMembers = (events, tag, from, qualify) =>
  events.map(({ name, type, description }) => ({
    name,
    type: qualify(type.text, tag, from),
    description,
  }));

/** For the end of a class's own declaration file, so that it holds wherever the class is imported. */
export function eventTypes(tag, qualify) {
  const events = tag.events.filter(isCustomEvent);
  if (!events.length) return '';
  const self = tag.name + typeArguments(tag);
  const map = `${tag.name}Events${typeArguments(tag)}`;
  const bubbling = events
    .filter(bubbles)
    .map(({ name, description }) => ({ name, description, type: `${tag.name}Events['${name}']` }));
  return `interface ${tag.name}Events${typeParameters(tag)} ${body(eventMembers(events, tag, tag.path, qualify))}
export interface ${tag.name}${typeParameters(tag)} {
${overloads('addEventListener', 'AddEventListenerOptions', self, map)}
${overloads('removeEventListener', 'EventListenerOptions', self, map)}
}
${bubbling.length ? `declare global {\ninterface GlobalEventHandlersEventMap ${body(bubbling)}\n}` : ''}
export {};`;
}
