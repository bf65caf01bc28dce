// What React, Vue and Svelte have in common: the things that a template can set on a tag.
import { typeArguments } from './declarations.mjs';
import { writableFields } from './tags.mjs';

/** Text that is often written as a number, and that the frameworks' own `<input>` takes as one. */
const numeric = new Set(['value', 'defaultValue', 'min', 'max', 'step', 'maxSize']);

/** Native attributes with a boolean property of the same name. React sets that, and Vue does not. */
export const nativeFlags = new Set(['spellcheck', 'autocorrect']);

/** What a control takes as its typed value: it only reads a list, and `null` empties it. */
function acceptedTypedValue({ text }) {
  const members = text.replace(/\w+\[\]/g, 'readonly $&').split(' | ');
  return [...new Set([...members, 'null'])].join(' | ');
}

/**
 * A tag's writable properties, and those of its attributes that have another name. With `narrow`,
 * `typedValue` takes only what the control holds. React's bare tags and Vue's must go without, since
 * they were released taking `unknown`.
 */
export function propsOf(tag, from, qualify, { narrow = false } = {}) {
  function accepted({ name, type, setterType }) {
    if (narrow && name === 'typedValue') return acceptedTypedValue(tag.typedValue);
    if (setterType) return qualify(setterType.text, tag, from);
    const own = `${tag.name}${typeArguments(tag)}['${name}']`;
    const isNumeric = numeric.has(name) && type.text === 'string';
    return own + (isNumeric ? ' | number' : '') + (name === 'value' ? ' | null' : '');
  }

  const properties = writableFields(tag).map((field) => ({
    name: field.name,
    type: accepted(field),
    description: field.description,
  }));
  const property = (wanted) => properties.find(({ name }) => name === wanted);
  const attributes = tag.attributes
    .filter(({ name }) => !property(name))
    .map(({ name, fieldName, type, description }) => ({
      name,
      type: fieldName
        ? `Extract<${property(fieldName).type}, string | number | boolean>`
        : nativeFlags.has(name)
          ? 'boolean'
          : type.text,
      description,
    }));
  return { properties, attributes };
}

/** In a template, an attribute that is not bound is text, which a number property converts. */
export function withNumberText(tag, props) {
  const isNumber = (name) =>
    [...tag.members, ...tag.attributes].some(
      (member) => member.name === name && /^number\b/.test(member.type?.text),
    );
  return props.map((prop) =>
    isNumber(prop.name) ? { ...prop, type: `${prop.type} | \`\${number}\`` } : prop,
  );
}

/** Also where `exactOptionalPropertyTypes` is on. */
export const optional = ({ name, type, description }) => ({
  name: `${name}?`,
  type: `${type} | undefined`,
  description,
});
