// The web-types that JetBrains editors read.
import { choicesOf, gather, importNameOf, packageJson, writableFields } from './tags.mjs';

const described = ({ name, description }) => ({ name, description });

const typed = (item) => ({ ...described(item), type: (item.setterType ?? item.type).text });

function valueOf(attribute) {
  const { text } = attribute.type;
  if (text === 'boolean') return { kind: 'no-value', type: 'boolean' };
  if (choicesOf(attribute).length) return { kind: 'plain', type: text };
  // Anything else is written as text, whatever the property makes of it.
  return { kind: 'plain', type: /^number\b/.test(text) ? 'number' : 'string' };
}

const element = (tag) => ({
  name: tag.tagName,
  description: tag.description,
  source: { module: importNameOf(tag), symbol: tag.name },
  attributes: tag.attributes.map((attribute) => ({
    ...described(attribute),
    value: valueOf(attribute),
    default: attribute.default?.replace(/^'(.*)'$/, '$1') || undefined,
  })),
  slots: tag.slots.map(described),
  js: { properties: writableFields(tag).map(typed), events: tag.events.map(typed) },
  css: {
    parts: tag.cssParts.filter(({ name }) => !name.endsWith('*')).map(described),
    properties: tag.cssProperties.map(described),
  },
});

export const webTypes = (tags) => ({
  $schema: 'https://json.schemastore.org/web-types',
  name: packageJson.name,
  version: packageJson.version,
  'js-types-syntax': 'typescript',
  'description-markup': 'markdown',
  contributions: {
    html: { elements: tags.map(element) },
    // A theme is set on an ancestor, and so these are offered in every rule.
    css: { properties: gather(tags, 'cssProperties') },
  },
});
