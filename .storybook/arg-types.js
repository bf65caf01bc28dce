// Storybook's own reader of the manifest keys everything by name, so the `label` part would replace
// the `label` attribute. It also leaves out states, methods and the default slot.
import manifest from 'tagwright/custom-elements.json';

const declarationOf = (tag) =>
  manifest.modules.flatMap((module) => module.declarations).find(({ tagName }) => tagName === tag);

function toRow(category, { name, description, type, default: initial }) {
  return {
    name: name || '(default)',
    description,
    control: false,
    table: {
      category,
      type: { summary: type?.text },
      defaultValue: { summary: initial === "''" ? undefined : initial },
    },
  };
}

function controlFor({ type: { text } }) {
  if (text === 'boolean' || text === 'number') return { control: { type: text } };
  const options = [...text.matchAll(/'([^']*)'/g)].map(([, option]) => option).filter(Boolean);
  return options.length ? { control: { type: 'select' }, options } : { control: { type: 'text' } };
}

export function extractDescription(tag) {
  return declarationOf(tag)?.description;
}

/** Attributes become controls. The rest is there for reference. */
export function extractArgTypes(tag) {
  const { attributes, members, events, slots, cssParts, cssStates, cssProperties } =
    declarationOf(tag);
  const ownMembers = members.filter(({ inheritedFrom }) => inheritedFrom?.name !== 'XElement');
  const reference = {
    properties: ownMembers.filter(
      ({ kind, name, attribute }) => kind === 'field' && attribute !== name,
    ),
    methods: ownMembers.filter(({ kind }) => kind === 'method'),
    events,
    slots,
    parts: cssParts,
    states: cssStates,
    theme: cssProperties,
  };
  return Object.fromEntries([
    ...attributes.map((item) => [item.name, { ...toRow('attributes', item), ...controlFor(item) }]),
    ...Object.entries(reference).flatMap(([category, items]) =>
      items.map((item) => [`${category}:${item.name}`, toRow(category, item)]),
    ),
  ]);
}
