// The custom data that VS Code's HTML and CSS languages read.
import { choicesOf, gather, importNameOf } from './tags.mjs';

const markdown = (...paragraphs) => ({
  kind: 'markdown',
  value: paragraphs.filter(Boolean).join('\n\n'),
});

/** The format has no place for slots, parts or events, so they are told of on hover. */
function section(title, items) {
  const lines = items.map(
    ({ name, description }) => `- ${name ? `\`${name}\`` : '(default)'}: ${description}`,
  );
  return lines.length ? `**${title}**\n\n${lines.join('\n')}` : '';
}

function attribute(declared) {
  const { name, description, type, default: initial } = declared;
  const isFlag = type.text === 'boolean';
  const choices = choicesOf(declared);
  return {
    name,
    description: markdown(
      description,
      !isFlag && initial && initial !== "''" && `Default: \`${initial}\``,
    ),
    // The set `v` means that no `=""` is added.
    ...(isFlag && { valueSet: 'v' }),
    ...(choices.length && { values: choices.map((choice) => ({ name: choice })) }),
  };
}

export const htmlData = (tags) => ({
  version: 1.1,
  tags: tags.map((tag) => ({
    name: tag.tagName,
    description: markdown(
      tag.description,
      `\`import '${importNameOf(tag)}'\``,
      section('Slots', tag.slots),
      section('Events', tag.events),
      section('Parts', tag.cssParts),
      section('States', tag.cssStates),
    ),
    attributes: tag.attributes.map(attribute),
  })),
});

export function cssData(tags) {
  const entries = (list, spell) =>
    gather(tags, list)
      .filter(({ name }) => !name.endsWith('*'))
      .map(({ name, description }) => ({ name: spell(name), description: markdown(description) }));
  return {
    version: 1.1,
    properties: entries('cssProperties', (name) => name),
    pseudoClasses: entries('cssStates', (name) => `:state(${name})`),
    pseudoElements: entries('cssParts', (name) => `::part(${name})`),
  };
}
